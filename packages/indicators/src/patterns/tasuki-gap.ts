import { below, between, minus } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, bodyGapUp, white } from './vocabulary/words.ts';

/** Tasuki gap. A candle against the trend fails to close the gap before it. */
export const tasukiGap = definePattern({
  name: 'tasukiGap',
  title: 'Tasuki gap',
  description: 'A candle against the trend fails to close the gap before it.',
  formula:
    'any candle; white, its body gapping up; black of near the same size, opening in the second body and closing in the gap. Bearish: the same upside down',
  aliases: ['cdltasukigap'],
  candles: 3,
  thresholds: ['near'],
  bullish: ([before, first, second]) => [
    bodyGapUp(before, first),
    white(first),
    black(second),
    between(second.open, first.open, first.close),
    between(second.close, before.top, first.open),
    below(minus(first.body, second.body), first.near),
    below(minus(second.body, first.body), first.near),
  ],
  bearish: 'mirror',
});
