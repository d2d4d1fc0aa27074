import { above, within } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, white } from './vocabulary/words.ts';

/** Stick sandwich. Two black candles with the same close enclose a white one. */
export const stickSandwich = definePattern({
  name: 'stickSandwich',
  title: 'Stick sandwich',
  description: 'Two black candles with the same close enclose a white one.',
  formula: 'black; white, trading above the first close; black, its close equal to the first',
  aliases: ['cdlsticksandwich'],
  candles: 3,
  thresholds: ['equal'],
  bullish: ([first, second, third]) => [
    black(first),
    white(second),
    above(second.low, first.close),
    black(third),
    within(third.close, first.equal, first.close),
  ],
});
