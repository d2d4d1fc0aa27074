import { within } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, longBody, white } from './vocabulary/words.ts';

/** Counterattack. Two long candles of opposite colours close at the same price. */
export const counterattack = definePattern({
  name: 'counterattack',
  title: 'Counterattack',
  description: 'Two long candles of opposite colours close at the same price.',
  formula: 'long black; long white with an equal close. Bearish: the same upside down',
  aliases: ['cdlcounterattack'],
  candles: 2,
  thresholds: ['bodyLong', 'equal'],
  bullish: ([first, second]) => [
    black(first),
    white(second),
    [first, second].map(longBody),
    within(second.close, first.equal, first.close),
  ],
  bearish: 'mirror',
});
