import { atMost, plus } from './vocabulary/compare.ts';
import { withConfirmation } from './vocabulary/confirmation.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { insideBar, lowerBar } from './vocabulary/words.ts';

/** Modified hikkake. A false break out of two nested inside bars. */
export const modifiedHikkake = definePattern({
  name: 'modifiedHikkake',
  title: 'Modified hikkake',
  description: 'A false break out of two nested inside bars.',
  formula:
    'any candle; an inside bar that closes near its low; another inside bar; a lower high and a lower low. Bearish: the same upside down',
  notes:
    'The first close beyond the other end of the later inside bar, within three bars, confirms it with 200 or -200, unless a new pattern completes on that bar or before.',
  aliases: ['cdlhikkakemod'],
  origin: "Daniel Chesler, by TA-Lib's rules",
  ranges: { value: { min: -200, max: 200 } },
  candles: 4,
  thresholds: ['near'],
  bullish: ([first, second, third, last]) => [
    insideBar(first, second),
    atMost(second.close, plus(second.low, second.near)),
    insideBar(second, third),
    lowerBar(third, last),
  ],
  bearish: 'mirror',
  refine: withConfirmation,
});
