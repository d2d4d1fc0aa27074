import { definePattern } from './vocabulary/define-pattern.ts';
import { longBody, noUpperShadow, white } from './vocabulary/words.ts';

/** Closing marubozu. A long candle closes at its extreme. */
export const closingMarubozu = definePattern({
  name: 'closingMarubozu',
  title: 'Closing marubozu',
  description: 'A long candle closes at its extreme.',
  formula: 'long white with no upper shadow. Bearish: the same upside down',
  aliases: ['cdlclosingmarubozu'],
  candles: 1,
  thresholds: ['bodyLong', 'shadowVeryShort'],
  bullish: ([candle]) => [white(candle), longBody(candle), noUpperShadow(candle)],
  bearish: 'mirror',
});
