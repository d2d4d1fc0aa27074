import { defineIndicator } from '@windrow/engine';
import { cumulative, multiply } from '@windrow/rolling/operators';
import { relativeChange } from '../shared/relative-change.ts';

/** Price volume trend. A running total of volume, each bar weighted by its relative change in price. */
export const pvt = defineIndicator({
  name: 'pvt',
  title: 'Price volume trend',
  group: 'volume',
  description: 'A running total of volume, each bar weighted by its relative change in price.',
  formula: 'previous + volume * (close - previous close) / previous close, starting from 0',
  notes:
    'A change from a price of 0 counts as 0. The level depends on where the data begins. As a running total, it keeps a wild tick for good.',
  aliases: ['vpt'],
  exemptions: [{ kind: 'neverForgets' }],
  inputs: ['close', 'volume'],
  wire: ({ close, volume }) => cumulative(multiply(relativeChange(close, 1, 1), volume)),
});
