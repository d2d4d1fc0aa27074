import { definePattern } from './vocabulary/define-pattern.ts';
import { longBody, noLowerShadow, white } from './vocabulary/words.ts';

/** Belt hold. A long candle opens at its extreme and never looks back. */
export const beltHold = definePattern({
  name: 'beltHold',
  title: 'Belt hold',
  description: 'A long candle opens at its extreme and never looks back.',
  formula: 'long white with no lower shadow. Bearish: the same upside down',
  aliases: ['cdlbelthold'],
  candles: 1,
  thresholds: ['bodyLong', 'shadowVeryShort'],
  bullish: ([candle]) => [white(candle), longBody(candle), noLowerShadow(candle)],
  bearish: 'mirror',
});
