import { defineIndicator, integerOption, type Line, lag } from '@windrow/engine';
import { divide, larger, subtract } from '@windrow/rolling/operators';
import { chartFirstBar } from '../shared/chart-first-bar.ts';
import { atr } from '../volatility/atr.ts';

/** Random walk index. How far the price has risen and fallen, beside what a random walk would do. Above 1 suggests a trend. */
export const randomWalkIndex = defineIndicator({
  name: 'randomWalkIndex',
  title: 'Random walk index',
  group: 'trend',
  description: 'How far the price has risen and fallen, beside what a random walk would do. Above 1 suggests a trend.',
  formula:
    'high = the largest, for n from 2 to period, of (high - the low n - 1 bars ago) / (atr(n) * sqrt(n)); low likewise, of the high n - 1 bars ago - low',
  notes:
    'A stretch whose ATR is 0 counts as 0. Each stretch has an ATR of its own, so the time per bar grows with the period, which is why that is limited.',
  aliases: ['rwi'],
  origin: 'Michael Poulos, Of Trends and Random Walks, Stocks & Commodities (1991)',
  inputs: ['high', 'low', 'close'],
  options: { period: integerOption(14, 'Bars in the longest stretch', 2, 250), firstBar: chartFirstBar },
  outputs: ['high', 'low'],
  plot: { pane: 'own', levels: [1], directions: { high: 'up', low: 'down' } },
  wire(bars, { period, firstBar }) {
    const stretches = Array.from({ length: period - 1 }, (_, k) => k + 2);
    const strongest = (moveOver: (n: number) => Line) =>
      stretches
        .map((n) => divide(moveOver(n), atr.of(bars, { period: n, firstBar }), 0, 1 / Math.sqrt(n)))
        .reduce((a, b) => larger(a, b));
    return {
      high: strongest((n) => subtract(bars.high, lag(bars.low, n - 1))),
      low: strongest((n) => subtract(lag(bars.high, n - 1), bars.low)),
    };
  },
});
