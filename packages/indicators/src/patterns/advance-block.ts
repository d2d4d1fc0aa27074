import { above, below, either, falling, minus, plus } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { longBody, longUpperShadow, stepUp, white } from './vocabulary/words.ts';

/** Advance block. Three white candles step up, but weaken as they go. */
export const advanceBlock = definePattern({
  name: 'advanceBlock',
  title: 'Advance block',
  description: 'Three white candles step up, but weaken as they go.',
  formula:
    'three white with rising closes, each opening in or near the body before; the first is long with a short upper shadow; then bodies shrink far, or shrink while upper shadows grow',
  aliases: ['cdladvanceblock'],
  candles: 3,
  thresholds: ['bodyLong', 'shadowLong', 'shadowShort', 'near', 'far'],
  bearish: ([first, second, third]) => [
    [first, second, third].map(white),
    stepUp(first, second),
    stepUp(second, third),
    longBody(first),
    below(first.upperShadow, first.shadowShort),
    either(
      [below(second.body, minus(first.body, first.far)), below(third.body, plus(second.body, second.near))],
      below(third.body, minus(second.body, second.far)),
      [
        falling(first.body, second.body, third.body),
        either(above(second.upperShadow, second.shadowShort), above(third.upperShadow, third.shadowShort)),
      ],
      [below(third.body, second.body), longUpperShadow(third)],
    ),
  ],
});
