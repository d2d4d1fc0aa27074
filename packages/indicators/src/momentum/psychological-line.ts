import { defineIndicator, lag, periodOption } from '@windrow/engine';
import { above, divide, multiply, windowSum } from '@windrow/rolling/operators';

/** Psychological line. The percentage of recent bars that rose. */
export const psychologicalLine = defineIndicator({
  name: 'psychologicalLine',
  title: 'Psychological line',
  group: 'momentum',
  description: 'The percentage of recent bars that rose.',
  formula: '100 * count(x > previous x) / period',
  notes: 'An unchanged price is no rise, so flat prices give 0.',
  aliases: ['psy', 'psl'],
  ranges: { value: { min: 0, max: 100 } },
  inputs: ['value'],
  options: { period: periodOption(12) },
  plot: { pane: 'own', levels: [25, 75] },
  wire: ({ value }, { period }) => divide(multiply(windowSum(above(value, lag(value)), period), 100), period),
});
