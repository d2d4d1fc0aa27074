import { defineIndicator, defineKernel } from '@windrow/engine';

const rise = defineKernel({
  inputs: ['x', 'y'],
  outputs: ['crossed'],
  history: () => ({ x: 1, y: 1 }),
  simd: 'bars',
  run({ x, y, crossed }, _, from, to) {
    for (let i = from; i < to; i++) crossed[i] = x[i] > y[i] && x[i - 1] <= y[i - 1] ? 1 : 0;
  },
});

/** Cross over. 1 on the bar where x rises above y, else 0. */
export const crossOver = defineIndicator({
  name: 'crossOver',
  title: 'Cross over',
  group: 'signals',
  description: '1 on the bar where x rises above y, else 0.',
  formula: 'x > y and previous x <= previous y',
  notes:
    "As in TradingView's ta.crossover, rising from a tie counts, even if x was above y before the tie. The first bar is NaN. For a fixed level, fill y with it.",
  aliases: ['crossup', 'crossabove'],
  ranges: { value: { min: 0, max: 1 } },
  inputs: ['x', 'y'],
  plot: { pane: 'price', styles: { value: 'marker' } },
  wire: (lines) => rise(lines).crossed,
});
