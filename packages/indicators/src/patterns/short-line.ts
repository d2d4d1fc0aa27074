import { definePattern } from './vocabulary/define-pattern.ts';
import { shortBody, shortShadows, white } from './vocabulary/words.ts';

/** Short line. A short body has short shadows. */
export const shortLine = definePattern({
  name: 'shortLine',
  title: 'Short line',
  description: 'A short body has short shadows.',
  formula: 'short white with short shadows. Bearish: the same upside down',
  notes: 'The sign is only the colour of the candle.',
  aliases: ['cdlshortline'],
  candles: 1,
  undecided: true,
  thresholds: ['bodyShort', 'shadowShort'],
  bullish: ([candle]) => [white(candle), shortBody(candle), shortShadows(candle)],
  bearish: 'mirror',
});
