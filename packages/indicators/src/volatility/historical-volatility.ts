import { choiceOption, defineIndicator, lag, numberOption } from '@windrow/engine';
import { rollingStdDev } from '@windrow/rolling';
import { divide, log, multiply, subtract } from '@windrow/rolling/operators';
import { ddof, deviationPeriod } from '../shared/deviation-options.ts';

/** Historical volatility. The standard deviation of logarithmic returns, in percent per year. */
export const historicalVolatility = defineIndicator({
  name: 'historicalVolatility',
  title: 'Historical volatility',
  group: 'volatility',
  description: 'The standard deviation of logarithmic returns, in percent per year.',
  formula: '100 * sqrt(barsPerYear) * standard deviation of log(x / previous x)',
  notes:
    "The defaults are the textbook's, for daily bars. TradingView has period 10, barsPerYear 365 and ddof 0. Tulip has simple returns and ddof 0, and gives a fraction. A window has no value if it holds a change from 0 or, with log returns, a price of 0 or a change of sign.",
  aliases: ['hv', 'volatility'],
  ranges: { value: { min: 0 } },
  exemptions: [{ kind: 'noValueAtZero' }],
  inputs: ['value'],
  options: {
    period: { ...deviationPeriod, description: 'Number of returns' },
    barsPerYear: numberOption(252, 'Bars in a year, or 1 for the volatility of a single bar', { min: 1 }),
    ddof: { ...ddof, default: 1 },
    returns: choiceOption(['log', 'simple'], 'log(x / previous x), or x / previous x - 1'),
  },
  wire({ value }, { period, barsPerYear, ddof, returns }) {
    const previous = lag(value);
    const change = returns === 'log' ? log(divide(value, previous)) : divide(subtract(value, previous), previous);
    return multiply(rollingStdDev.of(change, { period, ddof }), 100 * Math.sqrt(barsPerYear));
  },
});
