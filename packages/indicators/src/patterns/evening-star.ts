import { numberOption } from '@windrow/engine';
import { below, minus } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { atMostShortBody, black, bodyGapUp, longBody, moreThanShortBody, white } from './vocabulary/words.ts';

/** Evening star. A small candle above a long white one marks the turn downwards. */
export const eveningStar = definePattern({
  name: 'eveningStar',
  title: 'Evening star',
  description: 'A small candle above a long white one marks the turn downwards.',
  formula: 'long white; short, its body gapping up; black and not short, closing well into the first body',
  aliases: ['cdleveningstar'],
  candles: 3,
  thresholds: ['bodyLong', 'bodyShort'],
  options: { penetration: numberOption(0.3, 'Share of the first body that the last close must win back', { min: 0 }) },
  bearish: ([first, star, last], { penetration }) => [
    white(first),
    longBody(first),
    atMostShortBody(star),
    bodyGapUp(first, star),
    black(last),
    moreThanShortBody(last),
    below(last.close, minus(first.close, first.body, penetration)),
  ],
});
