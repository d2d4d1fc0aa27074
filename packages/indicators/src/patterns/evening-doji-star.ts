import { numberOption } from '@windrow/engine';
import { below, minus } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, bodyGapUp, dojiBody, longBody, moreThanShortBody, white } from './vocabulary/words.ts';

/** Evening doji star. A doji above a long white one marks the turn downwards. */
export const eveningDojiStar = definePattern({
  name: 'eveningDojiStar',
  title: 'Evening doji star',
  description: 'A doji above a long white one marks the turn downwards.',
  formula: 'long white; doji, its body gapping up; black and not short, closing well into the first body',
  aliases: ['cdleveningdojistar'],
  candles: 3,
  thresholds: ['bodyLong', 'bodyShort', 'bodyDoji'],
  options: { penetration: numberOption(0.3, 'Share of the first body that the last close must win back', { min: 0 }) },
  bearish: ([first, star, last], { penetration }) => [
    white(first),
    longBody(first),
    dojiBody(star),
    bodyGapUp(first, star),
    black(last),
    moreThanShortBody(last),
    below(last.close, minus(first.close, first.body, penetration)),
  ],
});
