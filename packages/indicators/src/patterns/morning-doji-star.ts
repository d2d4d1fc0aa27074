import { numberOption } from '@windrow/engine';
import { above, plus } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, bodyGapDown, dojiBody, longBody, moreThanShortBody, white } from './vocabulary/words.ts';

/** Morning doji star. A doji below a long black one marks the turn upwards. */
export const morningDojiStar = definePattern({
  name: 'morningDojiStar',
  title: 'Morning doji star',
  description: 'A doji below a long black one marks the turn upwards.',
  formula: 'long black; doji, its body gapping down; white and not short, closing well into the first body',
  aliases: ['cdlmorningdojistar'],
  candles: 3,
  thresholds: ['bodyLong', 'bodyShort', 'bodyDoji'],
  options: { penetration: numberOption(0.3, 'Share of the first body that the last close must win back', { min: 0 }) },
  bullish: ([first, star, last], { penetration }) => [
    black(first),
    longBody(first),
    dojiBody(star),
    bodyGapDown(first, star),
    white(last),
    moreThanShortBody(last),
    above(last.close, plus(first.close, first.body, penetration)),
  ],
});
