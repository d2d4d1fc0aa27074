import { above, falling } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, someUpperShadow, white } from './vocabulary/words.ts';

/** Ladder bottom. A steady decline falters, and a white candle closes above it. */
export const ladderBottom = definePattern({
  name: 'ladderBottom',
  title: 'Ladder bottom',
  description: 'A steady decline falters, and a white candle closes above it.',
  formula:
    'three black with falling opens and closes; black with an upper shadow; white, opening above the fourth body and closing above its high',
  aliases: ['cdlladderbottom'],
  candles: 5,
  thresholds: ['shadowVeryShort'],
  bullish: ([first, second, third, fourth, last]) => [
    [first, second, third, fourth].map(black),
    falling(first.open, second.open, third.open),
    falling(first.close, second.close, third.close),
    someUpperShadow(fourth),
    white(last),
    above(last.open, fourth.open),
    above(last.close, fourth.high),
  ],
});
