import { defineIndicator, defineKernel, periodOption } from '@windrow/engine';
import { rollingRegression } from '@windrow/rolling';

const projected = defineKernel({
  inputs: ['high', 'low', 'slope'],
  outputs: ['upper', 'lower'],
  params: ['period'],
  history: ({ period }) => ({ high: period - 1, low: period - 1 }),
  run({ high, low, slope, upper, lower }, { period }, from, to) {
    for (let i = from; i < to; i++) {
      let highest = -Infinity;
      let lowest = Infinity;
      for (let age = 0; age < period; age++) {
        highest = Math.max(highest, high[i - age] + age * slope[i]);
        lowest = Math.min(lowest, low[i - age] + age * slope[i]);
      }
      upper[i] = highest;
      lower[i] = lowest;
    }
  },
});

/** Projection bands. The highest high and the lowest low, once each is carried forward along the trend. */
export const projectionBands = defineIndicator({
  name: 'projectionBands',
  title: 'Projection bands',
  group: 'volatility',
  description: 'The highest high and the lowest low, once each is carried forward along the trend.',
  formula:
    'upper = max(high + age * slope) and lower = min(low + age * slope) over the window, where slope is that of the regression line of the closes',
  notes:
    'Both bands use the slope of the closes, as in Tulip and trading-signals; some charts fit the highs and the lows apart. Each new slope moves every bar of the window, so the time per bar grows with the period.',
  aliases: ['pbands'],
  origin: 'Mel Widner, Stocks & Commodities (1995)',
  exemptions: [{ kind: 'linearCost', options: ['period'] }],
  inputs: ['high', 'low', 'close'],
  options: { period: periodOption(14, 'Number of bars', 2) },
  outputs: ['upper', 'lower'],
  plot: { pane: 'price', fills: [{ between: ['upper', 'lower'] }] },
  wire: ({ high, low, close }, { period }) =>
    projected({ high, low, slope: rollingRegression.of(close, period).slope }, { period }),
});
