import { within } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black } from './vocabulary/words.ts';

/** Matching low. Two black candles close at the same price. */
export const matchingLow = definePattern({
  name: 'matchingLow',
  title: 'Matching low',
  description: 'Two black candles close at the same price.',
  formula: 'black; black with an equal close',
  aliases: ['cdlmatchinglow'],
  candles: 2,
  thresholds: ['equal'],
  bullish: ([first, second]) => [[first, second].map(black), within(second.close, first.equal, first.close)],
});
