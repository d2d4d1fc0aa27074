import { above, atMost, below } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, longBody, shortBody, white } from './vocabulary/words.ts';

/** Unique three river. A new low is rejected within a long black body, and a small white candle follows. */
export const uniqueThreeRiver = definePattern({
  name: 'uniqueThreeRiver',
  title: 'Unique three river',
  description: 'A new low is rejected within a long black body, and a small white candle follows.',
  formula: 'long black; black within its body, with a lower low; short white, opening above that low',
  aliases: ['cdlunique3river'],
  candles: 3,
  thresholds: ['bodyLong', 'bodyShort'],
  bullish: ([first, second, third]) => [
    [first, second].map(black),
    longBody(first),
    atMost(second.open, first.open),
    above(second.close, first.close),
    below(second.low, first.low),
    white(third),
    shortBody(third),
    above(third.open, second.low),
  ],
});
