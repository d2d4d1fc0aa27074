import { above, below } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { atMostShortBody, black, longBody, white } from './vocabulary/words.ts';

/** Three inside up or down. A harami that the next candle confirms. */
export const threeInside = definePattern({
  name: 'threeInside',
  title: 'Three inside up or down',
  description: 'A harami that the next candle confirms.',
  formula: 'long black; short body inside it; white, closing above the first open. Bearish: the same upside down',
  aliases: ['cdl3inside'],
  candles: 3,
  thresholds: ['bodyLong', 'bodyShort'],
  bullish: ([first, second, third]) => [
    black(first),
    longBody(first),
    atMostShortBody(second),
    below(second.top, first.top),
    above(second.bottom, first.bottom),
    white(third),
    above(third.close, first.open),
  ],
  bearish: 'mirror',
});
