import { above, atLeast, minus } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { longBody, noUpperShadow, shortBody, stepUp, white } from './vocabulary/words.ts';

/** Stalled pattern. Two long white candles are followed by a small one that rides on the second. */
export const stalledPattern = definePattern({
  name: 'stalledPattern',
  title: 'Stalled pattern',
  description: 'Two long white candles are followed by a small one that rides on the second.',
  formula:
    'three white with rising closes: long; long with no upper shadow, opening in or near the first body; short, opening around the second close or above it',
  aliases: ['cdlstalledpattern'],
  candles: 3,
  thresholds: ['bodyLong', 'bodyShort', 'shadowVeryShort', 'near'],
  bearish: ([first, second, third]) => [
    [first, second, third].map(white),
    [first, second].map(longBody),
    stepUp(first, second),
    noUpperShadow(second),
    shortBody(third),
    above(third.close, second.close),
    atLeast(third.open, minus(minus(second.close, third.body), second.near)),
  ],
});
