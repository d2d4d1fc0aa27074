import { choiceOption, defineIndicator, integerOption, numberOption, periodOption } from '@windrow/engine';
import { rollingRegression } from '@windrow/rolling';
import { multiply, sqrt, subtract, windowMoments } from '@windrow/rolling/operators';
import { bandsAround } from '../shared/bands-around.ts';
import { rSquared } from '../statistics/r-squared.ts';

/** Regression channel. The end of the least-squares line through the last bars, between bands that widen with the scatter about it. */
export const regressionChannel = defineIndicator({
  name: 'regressionChannel',
  title: 'Regression channel',
  group: 'volatility',
  description:
    'The end of the least-squares line through the last bars, between bands that widen with the scatter about it.',
  formula:
    'middle = the regression line at the newest bar; upper and lower = middle +/- multiplier * sqrt(sum((x - line)^2) / (period - ddof))',
  notes:
    'Each bar gives the end of its own channel, so it never repaints; a chart that draws one straight channel matches on its last bar. With ddof 2 these are standard error bands, unsmoothed. Prices on an exact line can leave a width of 1e-7 of their deviation, from rounding.',
  aliases: ['lrc', 'linregchannel', 'stddevchannels', 'standarderrorbands'],
  inputs: ['value'],
  options: {
    period: periodOption(100, 'Number of bars', 3),
    multiplier: numberOption(2, 'Deviations from the middle to each band', { min: 0 }),
    around: choiceOption(['line', 'mean'], 'What the deviation is measured from'),
    ddof: integerOption(
      0,
      'The divisor is period - ddof: 0 for a population, 2 for the standard error of the line',
      0,
      2,
    ),
  },
  outputs: ['upper', 'middle', 'lower'],
  plot: { pane: 'price', fills: [{ between: ['upper', 'lower'] }] },
  wire({ value }, { period, multiplier, around, ddof }) {
    const line = rollingRegression.of(value, period);
    const { squares } = windowMoments(value, period);
    // The line accounts for the share R squared of the squared distances from the mean.
    const scatter = around === 'mean' ? squares : multiply(squares, subtract(1, rSquared.of(value, period)));
    return bandsAround(line.value, sqrt(scatter), multiplier / Math.sqrt(period - ddof));
  },
});
