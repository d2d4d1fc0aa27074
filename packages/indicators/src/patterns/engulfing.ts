import { atLeast, atMost } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { gradeTies } from './vocabulary/ties.ts';
import { black, white } from './vocabulary/words.ts';

/** Engulfing. A body covers the opposite body before it. */
export const engulfing = definePattern({
  name: 'engulfing',
  title: 'Engulfing',
  description: 'A body covers the opposite body before it.',
  formula:
    'black; white, opening at or below the first close and closing at or above the first open. Bearish: the same upside down',
  notes: 'Gives 80 or -80 where the bodies end at the same price on one side, and 0 where they do on both.',
  aliases: ['cdlengulfing'],
  candles: 2,
  firstBar: 2,
  bullish: ([first, second]) => [
    black(first),
    white(second),
    atMost(second.open, first.close),
    atLeast(second.close, first.open),
  ],
  bearish: 'mirror',
  refine: (signal, candles) => gradeTies(signal, candles, 0),
});
