import { defineIndicator, defineKernel } from '@windrow/engine';

const belowPeak = defineKernel({
  name: 'drawdown',
  inputs: ['x'],
  outputs: ['drawdown', 'maxDrawdown'],
  state: { peak: 1, deepest: 1 },
  run({ x, drawdown, maxDrawdown, peak, deepest }, _, from, to) {
    let highest = peak[from - 1];
    let worst = deepest[from - 1];
    for (let i = from; i < to; i++) {
      if (x[i] > highest) highest = x[i];
      const fall = highest > 0 ? ((highest - x[i]) / highest) * 100 : NaN;
      if (fall > worst) worst = fall;
      drawdown[i] = fall;
      maxDrawdown[i] = highest > 0 ? worst : NaN;
    }
    peak[to - 1] = highest;
    deepest[to - 1] = worst;
  },
});

/** Drawdown. How far a price or an equity curve is below its peak, in percent, and the most that it has been. */
export const drawdown = defineIndicator({
  name: 'drawdown',
  title: 'Drawdown',
  group: 'risk',
  description: 'How far a price or an equity curve is below its peak, in percent, and the most that it has been.',
  formula:
    'drawdown = 100 * (peak - x) / peak, where peak is the highest x so far; maxDrawdown = the highest drawdown so far',
  notes:
    'A fall is positive: 25 means a quarter below the peak. Until x has been above 0 there is no value, so add the starting capital to a series of profits. A wild tick stays for good, as the peak or as the greatest drawdown.',
  aliases: ['maxdrawdown', 'mdd'],
  ranges: { drawdown: { min: 0, max: 100 }, maxDrawdown: { min: 0, max: 100 } },
  exemptions: [{ kind: 'noValueAtZero' }, { kind: 'neverForgets' }],
  inputs: ['value'],
  outputs: ['drawdown', 'maxDrawdown'],
  plot: { pane: 'own', levels: [0] },
  wire: ({ value }) => belowPeak({ x: value }),
});
