import { choiceOption, defineKernel, type Line } from '@windrow/engine';
import { smoothStep, warmStep } from '@windrow/rolling/operators';
import { barRange } from './bar-range.ts';
import { within } from './within.ts';

/** How far a bar reaches beyond the previous one. Only the larger move counts, and a tie counts for neither side. */
export const directionalMoves = defineKernel({
  inputs: ['high', 'low'],
  outputs: ['plus', 'minus'],
  history: () => ({ high: 1, low: 1 }),
  start({ plus, minus }, _, i) {
    plus[i] = 0;
    minus[i] = 0;
  },
  simd: 'bars',
  run({ high, low, plus, minus }, _, from, to) {
    for (let i = from; i < to; i++) {
      const up = high[i] - high[i - 1];
      const down = low[i - 1] - low[i];
      plus[i] = up > down && up > 0 ? up : 0;
      minus[i] = down > up && down > 0 ? down : 0;
    }
  },
});

/** How one-sided the movement is, from 0 to 100. */
const imbalance = (up: number, down: number): number =>
  up + down === 0 ? 0 : (Math.abs(up - down) / (up + down)) * 100;

// Wilder's four averages in one loop. The first bar has no movement and no range, and may be `skipped` by the seeds.
const averages = defineKernel({
  name: 'adx',
  inputs: ['plus', 'minus', 'range'],
  outputs: ['averagePlus', 'averageMinus', 'averageRange', 'adx'],
  params: ['period', 'alpha', 'skipped'],
  state: { averagePlus: 1, averageMinus: 1, averageRange: 1, adx: 1 },
  warmUp: ({ period }) => 2 * period,
  sooner: ({ period }) => ({ averagePlus: period - 1, averageMinus: period - 1, averageRange: period - 1 }),
  start({ plus, minus, range, averagePlus, averageMinus, averageRange, adx }, { period, alpha, skipped }, i, seen) {
    const counted = Math.max(seen - skipped, 0);
    averagePlus[i] = warmStep(averagePlus[i - 1], plus[i], alpha, counted, period);
    averageMinus[i] = warmStep(averageMinus[i - 1], minus[i], alpha, counted, period);
    averageRange[i] = warmStep(averageRange[i - 1], range[i], alpha, counted, period);
    const dx = imbalance(averagePlus[i], averageMinus[i]);
    adx[i] = seen < period ? 0 : warmStep(adx[i - 1], dx, alpha, seen - period, period);
  },
  simd: 'calls',
  run({ plus, minus, range, averagePlus, averageMinus, averageRange, adx }, { alpha }, from, to) {
    let up = averagePlus[from - 1];
    let down = averageMinus[from - 1];
    let width = averageRange[from - 1];
    let strength = adx[from - 1];
    for (let i = from; i < to; i++) {
      up = smoothStep(up, plus[i], alpha);
      down = smoothStep(down, minus[i], alpha);
      width = smoothStep(width, range[i], alpha);
      strength = smoothStep(strength, imbalance(up, down), alpha);
      averagePlus[i] = up;
      averageMinus[i] = down;
      averageRange[i] = width;
      adx[i] = strength;
    }
  },
});

const shares = defineKernel({
  inputs: ['averagePlus', 'averageMinus', 'averageRange'],
  outputs: ['plusDI', 'minusDI'],
  simd: 'bars',
  run({ averagePlus, averageMinus, averageRange, plusDI, minusDI }, _, from, to) {
    for (let i = from; i < to; i++) {
      plusDI[i] = averageRange[i] === 0 ? 0 : (averagePlus[i] / averageRange[i]) * 100;
      minusDI[i] = averageRange[i] === 0 ? 0 : (averageMinus[i] / averageRange[i]) * 100;
    }
  },
});

/** The DX of the averaged moves. */
export const oneSidedness = defineKernel({
  inputs: ['averagePlus', 'averageMinus'],
  outputs: ['dx'],
  simd: 'bars',
  run({ averagePlus, averageMinus, dx }, _, from, to) {
    for (let i = from; i < to; i++) dx[i] = imbalance(averagePlus[i], averageMinus[i]);
  },
});

export const firstMove = choiceOption(
  ['zero', 'skip'],
  'The first bar has none before it: count it as no move, as TA-Lib does, or skip it',
);

/** Wilder's directional system. */
export function directionalIndices(
  bars: Record<'high' | 'low' | 'close', Line>,
  { period, firstBar }: { period: number; firstBar: 'zero' | 'skip' },
) {
  const averaged = averages(
    { ...directionalMoves(bars), range: barRange(bars, 'zero') },
    { period, alpha: 1 / period, skipped: firstBar === 'skip' ? 1 : 0 },
  );
  return { ...averaged, ...shares(averaged), adx: within(averaged.adx, 0, 100) };
}
