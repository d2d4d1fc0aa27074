import { above, below } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, bodyGapDown, noShadows, someUpperShadow } from './vocabulary/words.ts';

/** Concealing baby swallow. Four black candles, the last of which swallows the third whole. */
export const concealingBabySwallow = definePattern({
  name: 'concealingBabySwallow',
  title: 'Concealing baby swallow',
  description: 'Four black candles, the last of which swallows the third whole.',
  formula:
    'two black with no shadows; black, its body gapping down and its upper shadow reaching the second body; black, engulfing the third with its shadows',
  aliases: ['cdlconcealbabyswall'],
  candles: 4,
  thresholds: ['shadowVeryShort'],
  bullish: ([first, second, baby, last]) => [
    [first, second, baby, last].map(black),
    [first, second].map(noShadows),
    bodyGapDown(second, baby),
    someUpperShadow(baby),
    above(baby.high, second.close),
    above(last.high, baby.high),
    below(last.low, baby.low),
  ],
});
