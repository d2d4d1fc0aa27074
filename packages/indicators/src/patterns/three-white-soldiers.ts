import { above, minus } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { moreThanShortBody, noUpperShadow, stepUp, white } from './vocabulary/words.ts';

/** Three white soldiers. Three white candles step up, each closing at its high. */
export const threeWhiteSoldiers = definePattern({
  name: 'threeWhiteSoldiers',
  title: 'Three white soldiers',
  description: 'Three white candles step up, each closing at its high.',
  formula:
    'three white with no upper shadow and rising closes, each opening in or near the body before and not far shorter than it; the last is not short',
  aliases: ['cdl3whitesoldiers'],
  candles: 3,
  thresholds: ['bodyShort', 'shadowVeryShort', 'near', 'far'],
  bullish: ([first, second, third]) => [
    [first, second, third].map(white),
    [first, second, third].map(noUpperShadow),
    stepUp(first, second),
    stepUp(second, third),
    above(second.body, minus(first.body, first.far)),
    above(third.body, minus(second.body, second.far)),
    moreThanShortBody(third),
  ],
});
