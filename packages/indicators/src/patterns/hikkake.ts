import { withConfirmation } from './vocabulary/confirmation.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { insideBar, lowerBar } from './vocabulary/words.ts';

/** Hikkake. A false break out of an inside bar. */
export const hikkake = definePattern({
  name: 'hikkake',
  title: 'Hikkake',
  description: 'A false break out of an inside bar.',
  formula: 'any candle; an inside bar; a lower high and a lower low. Bearish: the same upside down',
  notes:
    'The first close beyond the other end of the inside bar, within three bars, confirms it with 200 or -200, unless a new pattern completes on that bar or before.',
  aliases: ['cdlhikkake'],
  origin: "Daniel Chesler, by TA-Lib's rules",
  ranges: { value: { min: -200, max: 200 } },
  candles: 3,
  bullish: ([first, inside, last]) => [insideBar(first, inside), lowerBar(inside, last)],
  bearish: 'mirror',
  refine: withConfirmation,
});
