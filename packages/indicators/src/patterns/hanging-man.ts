import { atLeast, minus } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { longLowerShadow, noUpperShadow, shortBody } from './vocabulary/words.ts';

/** Hanging man. A small body tops a long lower shadow, up at the previous high. */
export const hangingMan = definePattern({
  name: 'hangingMan',
  title: 'Hanging man',
  description: 'A small body tops a long lower shadow, up at the previous high.',
  formula: 'short body with a long lower shadow and no upper shadow, its bottom above or near the previous high',
  aliases: ['cdlhangingman'],
  candles: 2,
  thresholds: ['bodyShort', 'shadowLong', 'shadowVeryShort', 'near'],
  bearish: ([before, candle]) => [
    shortBody(candle),
    longLowerShadow(candle),
    noUpperShadow(candle),
    atLeast(candle.bottom, minus(before.high, before.near)),
  ],
});
