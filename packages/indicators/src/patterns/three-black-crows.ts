import { between, falling } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, noLowerShadow, white } from './vocabulary/words.ts';

/** Three black crows. Three black candles step down from a white one, each closing at its low. */
export const threeBlackCrows = definePattern({
  name: 'threeBlackCrows',
  title: 'Three black crows',
  description: 'Three black candles step down from a white one, each closing at its low.',
  formula:
    'white; three black with no lower shadow and falling closes, the first closing under the white high, the others opening in the body before',
  aliases: ['cdl3blackcrows'],
  candles: 4,
  thresholds: ['shadowVeryShort'],
  bearish: ([before, first, second, third]) => [
    white(before),
    [first, second, third].map(black),
    [first, second, third].map(noLowerShadow),
    between(second.open, first.close, first.open),
    between(third.open, second.close, second.open),
    falling(before.high, first.close, second.close, third.close),
  ],
});
