import { numberOption } from '@windrow/engine';
import { below, between, plus } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, longBody, white } from './vocabulary/words.ts';

/** Piercing line. A white candle opens below a long black one and closes deep in its body. */
export const piercing = definePattern({
  name: 'piercing',
  title: 'Piercing line',
  description: 'A white candle opens below a long black one and closes deep in its body.',
  formula: 'long black; long white, opening below the first low and closing in the upper half of the first body',
  aliases: ['cdlpiercing'],
  candles: 2,
  thresholds: ['bodyLong'],
  options: { penetration: numberOption(0.5, 'Share of the first body that the last close must win back', { min: 0 }) },
  bullish: ([first, second], { penetration }) => [
    black(first),
    white(second),
    [first, second].map(longBody),
    below(second.open, first.low),
    between(second.close, plus(first.close, first.body, penetration), first.open),
  ],
});
