import { above, below, falling } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, longBody, shortBody, white } from './vocabulary/words.ts';

/** Rising or falling three methods. Three small candles drift against a long one, and another long one resumes the trend. */
export const threeMethods = definePattern({
  name: 'threeMethods',
  title: 'Rising or falling three methods',
  description: 'Three small candles drift against a long one, and another long one resumes the trend.',
  formula:
    'long white; three short black with falling closes, each body partly in the first range; long white, opening above the fourth close and closing above the first. Bearish: the same upside down',
  aliases: ['cdlrisefall3methods'],
  candles: 5,
  thresholds: ['bodyLong', 'bodyShort'],
  bullish: ([first, second, third, fourth, last]) => [
    [first, last].map(white),
    [first, last].map(longBody),
    [second, third, fourth].map(black),
    [second, third, fourth].map(shortBody),
    [second, third, fourth].map(({ open, close }) => [below(close, first.high), above(open, first.low)]),
    falling(second.close, third.close, fourth.close),
    above(last.open, fourth.close),
    above(last.close, first.close),
  ],
  bearish: 'mirror',
});
