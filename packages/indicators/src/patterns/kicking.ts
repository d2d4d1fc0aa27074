import type { Candle } from './vocabulary/candle.ts';
import type { Condition } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, gapUp, longBody, noShadows, white } from './vocabulary/words.ts';

/** The bullish rule. */
export const kick = ([first, second]: Candle<'bodyLong' | 'shadowVeryShort'>[]): Condition => [
  black(first),
  white(second),
  [first, second].map(longBody),
  [first, second].map(noShadows),
  gapUp(first, second),
];

/** Kicking. A marubozu gaps away from one of the opposite colour. */
export const kicking = definePattern({
  name: 'kicking',
  title: 'Kicking',
  description: 'A marubozu gaps away from one of the opposite colour.',
  formula: 'black marubozu; white marubozu, gapping up with its shadows. Bearish: the same upside down',
  aliases: ['cdlkicking'],
  candles: 2,
  thresholds: ['bodyLong', 'shadowVeryShort'],
  bullish: kick,
  bearish: 'mirror',
});
