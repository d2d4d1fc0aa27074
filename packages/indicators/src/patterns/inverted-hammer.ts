import { definePattern } from './vocabulary/define-pattern.ts';
import { bodyGapDown, longUpperShadow, noLowerShadow, shortBody } from './vocabulary/words.ts';

/** Inverted hammer. A small body under a long upper shadow gaps down. */
export const invertedHammer = definePattern({
  name: 'invertedHammer',
  title: 'Inverted hammer',
  description: 'A small body under a long upper shadow gaps down.',
  formula: 'short body with a long upper shadow and no lower shadow, its body gapping down',
  aliases: ['cdlinvertedhammer'],
  candles: 2,
  thresholds: ['bodyShort', 'shadowLong', 'shadowVeryShort'],
  bullish: ([before, candle]) => [
    shortBody(candle),
    longUpperShadow(candle),
    noLowerShadow(candle),
    bodyGapDown(before, candle),
  ],
});
