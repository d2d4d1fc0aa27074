import { definePattern } from './vocabulary/define-pattern.ts';
import { longBody, shortShadows, white } from './vocabulary/words.ts';

/** Long line. A long body has short shadows. */
export const longLine = definePattern({
  name: 'longLine',
  title: 'Long line',
  description: 'A long body has short shadows.',
  formula: 'long white with short shadows. Bearish: the same upside down',
  aliases: ['cdllongline'],
  candles: 1,
  thresholds: ['bodyLong', 'shadowShort'],
  bullish: ([candle]) => [white(candle), longBody(candle), shortShadows(candle)],
  bearish: 'mirror',
});
