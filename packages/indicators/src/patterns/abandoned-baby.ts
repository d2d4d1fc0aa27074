import { numberOption } from '@windrow/engine';
import { above, plus } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, dojiBody, gapDown, gapUp, longBody, moreThanShortBody, white } from './vocabulary/words.ts';

/** Abandoned baby. A doji is left alone by a gap on either side. */
export const abandonedBaby = definePattern({
  name: 'abandonedBaby',
  title: 'Abandoned baby',
  description: 'A doji is left alone by a gap on either side.',
  formula:
    'long black; doji, gapping down with its shadows; white and not short, gapping up with its shadows and closing well into the first body. Bearish: the same upside down',
  aliases: ['cdlabandonedbaby'],
  candles: 3,
  thresholds: ['bodyLong', 'bodyShort', 'bodyDoji'],
  options: { penetration: numberOption(0.3, 'Share of the first body that the last close must win back', { min: 0 }) },
  bullish: ([first, baby, last], { penetration }) => [
    black(first),
    longBody(first),
    dojiBody(baby),
    gapDown(first, baby),
    gapUp(baby, last),
    white(last),
    moreThanShortBody(last),
    above(last.close, plus(first.close, first.body, penetration)),
  ],
  bearish: 'mirror',
});
