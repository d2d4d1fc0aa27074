import { above } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { shortBody, white } from './vocabulary/words.ts';

/** High-wave candle. A small body lies between two very long shadows. */
export const highWave = definePattern({
  name: 'highWave',
  title: 'High-wave candle',
  description: 'A small body lies between two very long shadows.',
  formula: 'short white with two very long shadows. Bearish: the same upside down',
  notes: 'The sign is only the colour of the candle.',
  aliases: ['cdlhighwave'],
  candles: 1,
  undecided: true,
  thresholds: ['bodyShort', 'shadowVeryLong'],
  bullish: ([candle]) => [
    white(candle),
    shortBody(candle),
    above(candle.upperShadow, candle.shadowVeryLong),
    above(candle.lowerShadow, candle.shadowVeryLong),
  ],
  bearish: 'mirror',
});
