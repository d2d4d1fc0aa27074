import { atLeast, atMost } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { gradeTies } from './vocabulary/ties.ts';
import { atMostShortBody, black, longBody } from './vocabulary/words.ts';

/** Harami. A short body lies within the long body before it. */
export const harami = definePattern({
  name: 'harami',
  title: 'Harami',
  description: 'A short body lies within the long body before it.',
  formula: 'long black; short body within its body. Bearish: the same upside down',
  notes: 'Gives 80 or -80 where the bodies end at the same price on either side.',
  aliases: ['cdlharami'],
  candles: 2,
  thresholds: ['bodyLong', 'bodyShort'],
  bullish: ([first, second]) => [
    black(first),
    longBody(first),
    atMostShortBody(second),
    atMost(second.top, first.top),
    atLeast(second.bottom, first.bottom),
  ],
  bearish: 'mirror',
  refine: (signal, candles) => gradeTies(signal, candles, 80),
});
