import { between } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, bodyGapUp, white } from './vocabulary/words.ts';

/** Upside or downside gap three methods. A candle against the trend closes the gap between two that follow it. */
export const gapThreeMethods = definePattern({
  name: 'gapThreeMethods',
  title: 'Upside or downside gap three methods',
  description: 'A candle against the trend closes the gap between two that follow it.',
  formula:
    'white; white, its body gapping up; black, opening in the second body and closing in the first. Bearish: the same upside down',
  aliases: ['cdlxsidegap3methods'],
  candles: 3,
  bullish: ([first, second, third]) => [
    [first, second].map(white),
    bodyGapUp(first, second),
    black(third),
    between(third.open, second.open, second.close),
    between(third.close, first.open, first.close),
  ],
  bearish: 'mirror',
});
