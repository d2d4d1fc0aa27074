import { definePattern } from './vocabulary/define-pattern.ts';
import { black, bodyGapDown, dojiBody, longBody } from './vocabulary/words.ts';

/** Doji star. A doji gaps away from a long candle. */
export const dojiStar = definePattern({
  name: 'dojiStar',
  title: 'Doji star',
  description: 'A doji gaps away from a long candle.',
  formula: 'long black; doji, its body gapping down. Bearish: the same upside down',
  aliases: ['cdldojistar'],
  candles: 2,
  thresholds: ['bodyLong', 'bodyDoji'],
  bullish: ([first, star]) => [black(first), longBody(first), dojiBody(star), bodyGapDown(first, star)],
  bearish: 'mirror',
});
