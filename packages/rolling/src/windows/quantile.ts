import { defineKernel, type Line } from '@windrow/engine';
import { type QuantileMethod, quantileRank } from './quantile-rank.ts';
import { SplitHeap } from './split-heap.ts';

const interpolated = defineKernel({
  inputs: ['x'],
  outputs: ['quantile'],
  params: ['period', 'rank'],
  history: ({ period }) => ({ x: period - 1 }),
  cache: ({ period, rank }) => ({ heap: new SplitHeap(period, Math.floor(rank) + 1), isFilled: false }),
  run({ x, quantile }, { period, rank }, from, to, bar, cache) {
    // Bar number n lives in slot n % period, so a new bar evicts the oldest and a revised bar overwrites itself.
    const { heap } = cache;
    for (let back = 1; back < period && !cache.isFilled; back++) heap.set((bar - back) % period, x[from - back]);
    cache.isFilled = true;
    const fraction = rank - Math.floor(rank);
    let slot = bar % period;
    for (let i = from; i < to; i++) {
      heap.set(slot, x[i]);
      slot = slot + 1 === period ? 0 : slot + 1;
      const lower = heap.largestLow;
      quantile[i] = fraction === 0 ? lower : lower + (heap.smallestHigh - lower) * fraction;
    }
  },
});

/** The value at quantile `q` of the sorted window. */
export const windowQuantile = (x: Line, period: number, q: number, method: QuantileMethod = 'linear'): Line =>
  interpolated({ x }, { period, rank: quantileRank(q, period, method) }).quantile;
