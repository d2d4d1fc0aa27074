import { defineKernel, type Line } from '@windrow/engine';
import { smoothStep, warmStep } from '@windrow/rolling/operators';

/** Moves the mean towards `x` by the newest bar's share of the total weight. */
const pull = (mean: number, x: number, share: number, total: number): number =>
  mean + (x - mean) * (total === 0 ? 0 : share / total);

// The quotient itself is the state. Dividing two EMAs would, on flat prices, end as one rounding error over another.
const weighted = defineKernel({
  name: 'weightedEma',
  inputs: ['x', 'w'],
  outputs: ['mean', 'weight'],
  params: ['period', 'alpha'],
  state: { mean: 1, weight: 1 },
  warmUp: ({ period }) => period,
  mayBeMissing: false,
  start({ x, w, mean, weight }, { period, alpha }, i, seen) {
    weight[i] = warmStep(weight[i - 1], w[i], alpha, seen, period);
    mean[i] = pull(mean[i - 1], x[i], w[i] / (seen + 1), weight[i]);
  },
  run({ x, w, mean, weight }, { alpha }, from, to) {
    let level = mean[from - 1];
    let total = weight[from - 1];
    for (let i = from; i < to; i++) {
      total = smoothStep(total, w[i], alpha);
      level = pull(level, x[i], alpha * w[i], total);
      mean[i] = level;
      weight[i] = total;
    }
  },
});

type Weighted = Record<'mean' | 'weight', Line>;

/** `ema(mean * weight) / ema(weight)`, which is 0 until a bar has weight, and `ema(weight)` for a further smoothing. */
export const weightedEma = ({ mean, weight }: Weighted, period: number): Weighted =>
  weighted({ x: mean, w: weight }, { period, alpha: 2 / (period + 1) });
