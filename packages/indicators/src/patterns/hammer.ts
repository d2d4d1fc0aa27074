import { atMost, plus } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { longLowerShadow, noUpperShadow, shortBody } from './vocabulary/words.ts';

/** Hammer. A small body tops a long lower shadow, down at the previous low. */
export const hammer = definePattern({
  name: 'hammer',
  title: 'Hammer',
  description: 'A small body tops a long lower shadow, down at the previous low.',
  formula: 'short body with a long lower shadow and no upper shadow, its bottom below or near the previous low',
  aliases: ['cdlhammer'],
  candles: 2,
  thresholds: ['bodyShort', 'shadowLong', 'shadowVeryShort', 'near'],
  bullish: ([before, candle]) => [
    shortBody(candle),
    longLowerShadow(candle),
    noUpperShadow(candle),
    atMost(candle.bottom, plus(before.low, before.near)),
  ],
});
