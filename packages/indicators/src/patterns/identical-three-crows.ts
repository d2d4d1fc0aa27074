import { falling, within } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, noLowerShadow } from './vocabulary/words.ts';

/** Identical three crows. Three black candles step down, each opening where the last closed. */
export const identicalThreeCrows = definePattern({
  name: 'identicalThreeCrows',
  title: 'Identical three crows',
  description: 'Three black candles step down, each opening where the last closed.',
  formula: 'three black with no lower shadow and falling closes, each open equal to the close before',
  aliases: ['cdlidentical3crows'],
  candles: 3,
  thresholds: ['shadowVeryShort', 'equal'],
  bearish: ([first, second, third]) => [
    [first, second, third].map(black),
    [first, second, third].map(noLowerShadow),
    falling(first.close, second.close, third.close),
    within(second.open, first.equal, first.close),
    within(third.open, second.equal, second.close),
  ],
});
