import { between } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, bodyGapDown, longBody, lowerBar, white } from './vocabulary/words.ts';

/** Breakaway. A gap and three candles beyond it are undone by one that closes in the gap. */
export const breakaway = definePattern({
  name: 'breakaway',
  title: 'Breakaway',
  description: 'A gap and three candles beyond it are undone by one that closes in the gap.',
  formula:
    'long black; black, its body gapping down; two with lower highs and lows, the later one black; white, closing in the gap. Bearish: the same upside down',
  aliases: ['cdlbreakaway'],
  candles: 5,
  thresholds: ['bodyLong'],
  bullish: ([first, second, third, fourth, last]) => [
    [first, second, fourth].map(black),
    longBody(first),
    bodyGapDown(first, second),
    lowerBar(second, third),
    lowerBar(third, fourth),
    white(last),
    between(last.close, second.open, first.close),
  ],
  bearish: 'mirror',
});
