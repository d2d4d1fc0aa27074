import { definePattern } from './vocabulary/define-pattern.ts';
import { bodyGapUp, longUpperShadow, noLowerShadow, shortBody } from './vocabulary/words.ts';

/** Shooting star. A small body under a long upper shadow gaps up. */
export const shootingStar = definePattern({
  name: 'shootingStar',
  title: 'Shooting star',
  description: 'A small body under a long upper shadow gaps up.',
  formula: 'short body with a long upper shadow and no lower shadow, its body gapping up',
  aliases: ['cdlshootingstar'],
  candles: 2,
  thresholds: ['bodyShort', 'shadowLong', 'shadowVeryShort'],
  bearish: ([before, candle]) => [
    shortBody(candle),
    longUpperShadow(candle),
    noLowerShadow(candle),
    bodyGapUp(before, candle),
  ],
});
