import { below, within } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, longBody, white } from './vocabulary/words.ts';

/** On-neck. A white candle rallies only to the low of a long black one. */
export const onNeck = definePattern({
  name: 'onNeck',
  title: 'On-neck',
  description: 'A white candle rallies only to the low of a long black one.',
  formula: 'long black; white, opening below the first low, its close equal to that low',
  aliases: ['cdlonneck'],
  candles: 2,
  thresholds: ['bodyLong', 'equal'],
  bearish: ([first, second]) => [
    black(first),
    longBody(first),
    white(second),
    below(second.open, first.low),
    within(second.close, first.equal, first.low),
  ],
});
