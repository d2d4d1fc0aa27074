import { defineKernel, type Line } from '@windrow/engine';
import { RankTree } from './rank-tree.ts';

/** Up to this period, comparing with every bar is quicker than a tree in a batch, and near it in a stream. Both count exactly. */
const SHORT = 256;

const byComparing = defineKernel({
  inputs: ['x'],
  outputs: ['beaten'],
  params: ['period', 'tie'],
  history: ({ period }) => ({ x: period - 1 }),
  simd: 'bars',
  run({ x, beaten }, { period, tie }, from, to) {
    for (let i = from; i < to; i++) {
      let count = 0;
      for (let back = 1; back < period; back++) count += x[i - back] === x[i] ? tie : x[i - back] < x[i] ? 1 : 0;
      beaten[i] = count;
    }
  },
});

/** NaN would upset the order of a tree for good. As in a comparison, it counts as below nothing. */
const sortable = (value: number) => (Number.isNaN(value) ? Infinity : value);

const byTree = defineKernel({
  inputs: ['x'],
  outputs: ['beaten'],
  params: ['period', 'tie'],
  history: ({ period }) => ({ x: period - 1 }),
  cache: ({ period }) => ({ tree: new RankTree(period), isFilled: false }),
  run({ x, beaten }, { period, tie }, from, to, bar, cache) {
    // Bar number n lives in slot n % period, so a new bar evicts the oldest and a revised bar overwrites itself.
    const { tree } = cache;
    for (let back = 1; back < period && !cache.isFilled; back++)
      tree.set((bar - back) % period, sortable(x[from - back]));
    cache.isFilled = true;
    for (let i = from; i < to; i++) {
      tree.set((bar + i - from) % period, sortable(x[i]));
      const lower = tie < 1 ? tree.countBelow(x[i], false) : 0;
      const notHigher = tie > 0 ? Math.max(tree.countBelow(x[i], true) - 1, 0) : 0;
      beaten[i] = lower * (1 - tie) + notHigher * tie;
    }
  },
});

/** How many of the window's other bars lie below the newest. An equal one counts as `tie`. */
export const windowBeaten = (x: Line, period: number, tie: number): Line =>
  (period <= SHORT ? byComparing : byTree)({ x }, { period, tie }).beaten;
