import { above, below } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, white } from './vocabulary/words.ts';

/** Three outside up or down. An engulfing pattern that the next candle confirms. */
export const threeOutside = definePattern({
  name: 'threeOutside',
  title: 'Three outside up or down',
  description: 'An engulfing pattern that the next candle confirms.',
  formula: 'black; white, engulfing its body; a higher close. Bearish: the same upside down',
  aliases: ['cdl3outside'],
  candles: 3,
  firstBar: 3,
  bullish: ([first, second, third]) => [
    black(first),
    white(second),
    below(second.open, first.close),
    above(second.close, first.open),
    above(third.close, second.close),
  ],
  bearish: 'mirror',
});
