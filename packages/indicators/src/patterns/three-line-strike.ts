import type { Candle } from './vocabulary/candle.ts';
import { above, atLeast, atMost, below, minus, plus, rising } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, white } from './vocabulary/words.ts';

const opensAround = (earlier: Candle<'near'>, later: Candle) => [
  atLeast(later.open, minus(earlier.bottom, earlier.near)),
  atMost(later.open, plus(earlier.top, earlier.near)),
];

/** Three-line strike. One candle undoes three steps of a trend, which is expected to resume. */
export const threeLineStrike = definePattern({
  name: 'threeLineStrike',
  title: 'Three-line strike',
  description: 'One candle undoes three steps of a trend, which is expected to resume.',
  formula:
    'three white with rising closes, each opening in or near the body before; black, opening above the third close and closing below the first open. Bearish: the same upside down',
  aliases: ['cdl3linestrike'],
  candles: 4,
  thresholds: ['near'],
  bullish: ([first, second, third, strike]) => [
    [first, second, third].map(white),
    rising(first.close, second.close, third.close),
    opensAround(first, second),
    opensAround(second, third),
    black(strike),
    above(strike.open, third.close),
    below(strike.close, first.open),
  ],
  bearish: 'mirror',
});
