import { defineIndicator, periodOption } from '@windrow/engine';
import { almaCost, averageOf, averageOption } from '../shared/average.ts';
import { relativeTo } from '../shared/relative-change.ts';

/** Disparity index. How far the price is from its moving average, in percent of the average. */
export const disparityIndex = defineIndicator({
  name: 'disparityIndex',
  title: 'Disparity index',
  group: 'momentum',
  description: 'How far the price is from its moving average, in percent of the average.',
  formula: '100 * (x - sma(x)) / sma(x)',
  notes: 'An average of 0 gives 0.',
  aliases: ['disparity', 'bias'],
  origin: 'Steve Nison, Beyond Candlesticks (1994)',
  exemptions: [almaCost('average', 'period')],
  inputs: ['value'],
  options: { period: periodOption(14), average: averageOption() },
  plot: { pane: 'own', levels: [0] },
  wire: ({ value }, { period, average }) => relativeTo(value, averageOf(value, period, average), 100),
});
