import { between } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, bodyGapUp, longBody, white } from './vocabulary/words.ts';

/** Two crows. Two black candles close the gap above a long white one. */
export const twoCrows = definePattern({
  name: 'twoCrows',
  title: 'Two crows',
  description: 'Two black candles close the gap above a long white one.',
  formula: 'long white; black, its body gapping up; black, opening in the second body and closing in the first',
  aliases: ['cdl2crows'],
  candles: 3,
  thresholds: ['bodyLong'],
  bearish: ([first, second, third]) => [
    white(first),
    longBody(first),
    black(second),
    bodyGapUp(first, second),
    black(third),
    between(third.open, second.close, second.open),
    between(third.close, first.open, first.close),
  ],
});
