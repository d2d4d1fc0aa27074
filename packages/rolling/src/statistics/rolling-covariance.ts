import { defineIndicator } from '@windrow/engine';
import { multiply } from '../operators/arithmetic.ts';
import { ddof, period } from '../options.ts';
import { windowProducts } from '../windows/products.ts';

/** Rolling covariance. How two series move together over the window. */
export const rollingCovariance = defineIndicator({
  name: 'rollingCovariance',
  title: 'Rolling covariance',
  group: 'rolling',
  description: 'How two series move together over the window.',
  formula: 'sum((x - mean(x)) * (y - mean(y))) / (period - ddof)',
  notes: 'With period 1 and ddof 1 there is no value.',
  aliases: ['cov'],
  exemptions: [{ kind: 'noValue', when: { period: [1], ddof: [1] } }],
  inputs: ['x', 'y'],
  options: { period, ddof },
  wire: ({ x, y }, { period, ddof }) => multiply(windowProducts(x, y, period).xy, 1 / (period - ddof)),
});
