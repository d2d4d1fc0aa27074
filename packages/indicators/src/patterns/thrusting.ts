import { numberOption } from '@windrow/engine';
import { above, atMost, below, plus } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, longBody, white } from './vocabulary/words.ts';

/** Thrusting. A white candle rallies into a long black body, but not past its middle. */
export const thrusting = definePattern({
  name: 'thrusting',
  title: 'Thrusting',
  description: 'A white candle rallies into a long black body, but not past its middle.',
  formula:
    'long black; white, opening below the first low and closing in the lower half of the first body, clear of its close',
  aliases: ['cdlthrusting'],
  candles: 2,
  thresholds: ['bodyLong', 'equal'],
  options: {
    penetration: numberOption(0.5, 'Share of the first body that the last close may win back at most', { min: 0 }),
  },
  bearish: ([first, second], { penetration }) => [
    black(first),
    longBody(first),
    white(second),
    below(second.open, first.low),
    above(second.close, plus(first.close, first.equal)),
    atMost(second.close, plus(first.close, first.body, penetration)),
  ],
});
