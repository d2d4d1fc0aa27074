import { above, between } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { atMostShortBody, black, bodyGapUp, longBody, white } from './vocabulary/words.ts';

/** Upside gap two crows. Two black candles hang above the gap from a long white one. */
export const upsideGapTwoCrows = definePattern({
  name: 'upsideGapTwoCrows',
  title: 'Upside gap two crows',
  description: 'Two black candles hang above the gap from a long white one.',
  formula: 'long white; short black, its body gapping up; black, engulfing the second body and closing above the first',
  aliases: ['cdlupsidegap2crows'],
  candles: 3,
  thresholds: ['bodyLong', 'bodyShort'],
  bearish: ([first, second, third]) => [
    white(first),
    longBody(first),
    [second, third].map(black),
    atMostShortBody(second),
    bodyGapUp(first, second),
    above(third.open, second.open),
    between(third.close, first.close, second.close),
  ],
});
