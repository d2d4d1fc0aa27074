import { above } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { shortBody, white } from './vocabulary/words.ts';

/** Spinning top. A small body is shorter than either of its shadows. */
export const spinningTop = definePattern({
  name: 'spinningTop',
  title: 'Spinning top',
  description: 'A small body is shorter than either of its shadows.',
  formula: 'short white with both shadows longer than its body. Bearish: the same upside down',
  notes: 'The sign is only the colour of the candle.',
  aliases: ['cdlspinningtop'],
  candles: 1,
  undecided: true,
  thresholds: ['bodyShort'],
  bullish: ([candle]) => [
    white(candle),
    shortBody(candle),
    above(candle.upperShadow, candle.body),
    above(candle.lowerShadow, candle.body),
  ],
  bearish: 'mirror',
});
