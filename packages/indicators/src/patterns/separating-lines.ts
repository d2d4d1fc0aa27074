import { within } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, longBody, noLowerShadow, white } from './vocabulary/words.ts';

/** Separating lines. A belt hold opens where the opposite candle before it did. */
export const separatingLines = definePattern({
  name: 'separatingLines',
  title: 'Separating lines',
  description: 'A belt hold opens where the opposite candle before it did.',
  formula: 'black; long white with an equal open and no lower shadow. Bearish: the same upside down',
  aliases: ['cdlseparatinglines'],
  candles: 2,
  thresholds: ['bodyLong', 'shadowVeryShort', 'equal'],
  bullish: ([first, second]) => [
    black(first),
    white(second),
    within(second.open, first.equal, first.open),
    longBody(second),
    noLowerShadow(second),
  ],
  bearish: 'mirror',
});
