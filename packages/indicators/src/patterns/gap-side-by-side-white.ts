import type { Candle } from './vocabulary/candle.ts';
import { within } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { bodyGapDown, bodyGapUp, white } from './vocabulary/words.ts';

const sideBySide = (first: Candle<'near' | 'equal'>, second: Candle) => [
  [first, second].map(white),
  within(second.body, first.near, first.body),
  within(second.open, first.equal, first.open),
];

/** Gap side-by-side white lines. Two like white candles stand beyond a gap, in whose direction the trend goes on. */
export const gapSideBySideWhite = definePattern({
  name: 'gapSideBySideWhite',
  title: 'Gap side-by-side white lines',
  description: 'Two like white candles stand beyond a gap, in whose direction the trend goes on.',
  formula:
    'any candle; two white of near the same size and with equal opens, both bodies gapping up (bullish) or down (bearish) from it',
  aliases: ['cdlgapsidesidewhite'],
  candles: 3,
  thresholds: ['near', 'equal'],
  bullish: ([before, first, second]) => [
    sideBySide(first, second),
    bodyGapUp(before, first),
    bodyGapUp(before, second),
  ],
  bearish: ([before, first, second]) => [
    sideBySide(first, second),
    bodyGapDown(before, first),
    bodyGapDown(before, second),
  ],
});
