import { above, below } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { atMostShortBody, black, longBody } from './vocabulary/words.ts';

/** Homing pigeon. A short black body lies within a long black one. */
export const homingPigeon = definePattern({
  name: 'homingPigeon',
  title: 'Homing pigeon',
  description: 'A short black body lies within a long black one.',
  formula: 'long black; short black inside its body',
  aliases: ['cdlhomingpigeon'],
  candles: 2,
  thresholds: ['bodyLong', 'bodyShort'],
  bullish: ([first, second]) => [
    [first, second].map(black),
    longBody(first),
    atMostShortBody(second),
    below(second.open, first.open),
    above(second.close, first.close),
  ],
});
