import { defineIndicator, periodOption } from '@windrow/engine';
import { above, choose, divide, log, subtract, windowMax, windowMin } from '@windrow/rolling/operators';

/** Gopalakrishnan range index. The range of recent bars, on a logarithmic scale. */
export const gopalakrishnanRange = defineIndicator({
  name: 'gopalakrishnanRange',
  title: 'Gopalakrishnan range index',
  group: 'volatility',
  description: 'The range of recent bars, on a logarithmic scale.',
  formula: 'log(highest high - lowest low) / log(period)',
  notes:
    'It takes the logarithm of a price, so another unit shifts it. A window without range has no value; trading-signals gives 0 there.',
  aliases: ['gapo'],
  origin: 'Jayanthi Gopalakrishnan, Stocks & Commodities (2001)',
  exemptions: [{ kind: 'dependsOnScale' }, { kind: 'noValueWhenFlat' }, { kind: 'noValueAtZero' }],
  inputs: ['high', 'low'],
  options: { period: periodOption(14, 'Number of bars', 2) },
  wire({ high, low }, { period }) {
    const range = subtract(windowMax(high, period), windowMin(low, period));
    return choose(above(range, 0), divide(log(range), Math.log(period)), NaN);
  },
});
