import { defineIndicator, periodOption } from '@windrow/engine';
import { multiply } from '@windrow/rolling/operators';
import { correlationTrend } from '../trend/correlation-trend.ts';

/** R squared. The share of the variance of recent prices that a straight line explains, from 0 to 1. */
export const rSquared = defineIndicator({
  name: 'rSquared',
  title: 'R squared',
  group: 'statistics',
  description: 'The share of the variance of recent prices that a straight line explains, from 0 to 1.',
  formula: 'correlationTrend(x)^2',
  notes: 'A flat window gives 0.',
  aliases: ['r2'],
  ranges: { value: { min: 0, max: 1 } },
  inputs: ['value'],
  options: { period: periodOption(14, 'Number of bars', 2) },
  wire({ value }, { period }) {
    const correlation = correlationTrend.of(value, period);
    return multiply(correlation, correlation);
  },
});
