import { atLeast, atMost } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { gradeTies } from './vocabulary/ties.ts';
import { black, dojiBody, longBody } from './vocabulary/words.ts';

/** Harami cross. A doji lies within the long body before it. */
export const haramiCross = definePattern({
  name: 'haramiCross',
  title: 'Harami cross',
  description: 'A doji lies within the long body before it.',
  formula: 'long black; doji within its body. Bearish: the same upside down',
  notes: 'Gives 80 or -80 where the bodies end at the same price on either side.',
  aliases: ['cdlharamicross'],
  candles: 2,
  thresholds: ['bodyLong', 'bodyDoji'],
  bullish: ([first, second]) => [
    black(first),
    longBody(first),
    dojiBody(second),
    atMost(second.top, first.top),
    atLeast(second.bottom, first.bottom),
  ],
  bearish: 'mirror',
  refine: (signal, candles) => gradeTies(signal, candles, 80),
});
