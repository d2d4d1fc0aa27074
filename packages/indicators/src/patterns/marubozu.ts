import { definePattern } from './vocabulary/define-pattern.ts';
import { longBody, noShadows, white } from './vocabulary/words.ts';

/** Marubozu. A long candle is all body. */
export const marubozu = definePattern({
  name: 'marubozu',
  title: 'Marubozu',
  description: 'A long candle is all body.',
  formula: 'long white with no shadows. Bearish: the same upside down',
  aliases: ['cdlmarubozu'],
  candles: 1,
  thresholds: ['bodyLong', 'shadowVeryShort'],
  bullish: ([candle]) => [white(candle), longBody(candle), noShadows(candle)],
  bearish: 'mirror',
});
