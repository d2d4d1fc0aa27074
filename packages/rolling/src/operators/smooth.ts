import { defineKernel, type Line, type Operand } from '@windrow/engine';

/**
 * One step of exponential smoothing, for kernels that fuse several. This form has a shorter chain of dependent
 * operations than `level + alpha * (x - level)`. It could round away from a flat price, so that case is picked out.
 */
export const smoothStep = (level: number, x: number, alpha: number): number =>
  x === level ? x : alpha * x + (1 - alpha) * level;

/** `smoothStep` with only `seen` bars behind it: the first `seedBars` bars make a plain mean, from a `level` of 0. */
export const warmStep = (level: number, x: number, alpha: number, seen: number, seedBars: number): number =>
  seen < seedBars ? level + (x - level) / (seen + 1) : smoothStep(level, x, alpha);

const exponential = defineKernel({
  name: 'exponential',
  inputs: ['x'],
  outputs: ['mean'],
  params: ['alpha', 'seedBars'],
  state: { mean: 1 },
  warmUp: ({ seedBars }) => seedBars,
  start({ x, mean }, { alpha, seedBars }, i, seen) {
    mean[i] = warmStep(mean[i - 1], x[i], alpha, seen, seedBars);
  },
  simd: 'calls',
  run({ x, mean }, { alpha }, from, to) {
    let level = mean[from - 1];
    for (let i = from; i < to; i++) {
      level = smoothStep(level, x[i], alpha);
      mean[i] = level;
    }
  },
});

const adaptive = defineKernel({
  name: 'adaptive',
  inputs: ['x', 'alpha', 'initial'],
  outputs: ['mean'],
  state: { mean: 1 },
  start({ x, alpha, initial, mean }, _, i) {
    mean[i] = smoothStep(initial[i], x[i], alpha[i]);
  },
  simd: 'calls',
  run({ x, alpha, mean }, _, from, to) {
    let level = mean[from - 1];
    for (let i = from; i < to; i++) {
      level = smoothStep(level, x[i], alpha[i]);
      mean[i] = level;
    }
  },
});

/** Exponential smoothing with weight `alpha` on the newest bar, seeded with the mean of the first `seedBars` bars. */
export const smooth = (x: Operand, alpha: number, seedBars = 1): Line => exponential({ x }, { alpha, seedBars }).mean;

/**
 * Exponential smoothing whose weight changes from bar to bar. Its first step starts from `initial`.
 * @param name what snapshots store its state under
 */
export const smoothBy = (x: Operand, alpha: Operand, initial = x, name?: string): Line =>
  adaptive({ x, alpha, initial }, undefined, name).mean;
