import { numberOption } from '@windrow/engine';
import { above, plus } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { atMostShortBody, black, bodyGapDown, longBody, moreThanShortBody, white } from './vocabulary/words.ts';

/** Morning star. A small candle below a long black one marks the turn upwards. */
export const morningStar = definePattern({
  name: 'morningStar',
  title: 'Morning star',
  description: 'A small candle below a long black one marks the turn upwards.',
  formula: 'long black; short, its body gapping down; white and not short, closing well into the first body',
  aliases: ['cdlmorningstar'],
  candles: 3,
  thresholds: ['bodyLong', 'bodyShort'],
  options: { penetration: numberOption(0.3, 'Share of the first body that the last close must win back', { min: 0 }) },
  bullish: ([first, star, last], { penetration }) => [
    black(first),
    longBody(first),
    atMostShortBody(star),
    bodyGapDown(first, star),
    white(last),
    moreThanShortBody(last),
    above(last.close, plus(first.close, first.body, penetration)),
  ],
});
