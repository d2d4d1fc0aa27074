import { numberOption } from '@windrow/engine';
import { above, between, falling, minus } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, bodyGapUp, longBody, shortBody, white } from './vocabulary/words.ts';

/** Mat hold. A shallow pause after a long white candle ends in a new high. */
export const matHold = definePattern({
  name: 'matHold',
  title: 'Mat hold',
  description: 'A shallow pause after a long white candle ends in a new high.',
  formula:
    'long white; short black, its body gapping up; two short, stepping down a little way into the first body; white, opening above the fourth close and closing above the highs of the pause',
  aliases: ['cdlmathold'],
  candles: 5,
  thresholds: ['bodyLong', 'bodyShort'],
  options: { penetration: numberOption(0.5, 'Share of the first body that the pause must not reach', { min: 0 }) },
  bullish: ([first, second, third, fourth, last], { penetration }) => [
    white(first),
    longBody(first),
    [second, third, fourth].map(shortBody),
    black(second),
    bodyGapUp(first, second),
    [third, fourth].map(({ bottom }) => between(bottom, minus(first.close, first.body, penetration), first.close)),
    falling(second.open, third.top, fourth.top),
    white(last),
    above(last.open, fourth.close),
    [second, third, fourth].map(({ high }) => above(last.close, high)),
  ],
});
