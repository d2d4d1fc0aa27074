import { atLeast, atMost, below, plus } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, longBody, white } from './vocabulary/words.ts';

/** In-neck. A white candle rallies only to the close of a long black one. */
export const inNeck = definePattern({
  name: 'inNeck',
  title: 'In-neck',
  description: 'A white candle rallies only to the close of a long black one.',
  formula: 'long black; white, opening below the first low and closing at or just above the first close',
  aliases: ['cdlinneck'],
  candles: 2,
  thresholds: ['bodyLong', 'equal'],
  bearish: ([first, second]) => [
    black(first),
    longBody(first),
    white(second),
    below(second.open, first.low),
    atLeast(second.close, first.close),
    atMost(second.close, plus(first.close, first.equal)),
  ],
});
