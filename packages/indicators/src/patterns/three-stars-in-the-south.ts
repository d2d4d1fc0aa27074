import { atLeast, atMost, below, between } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import {
  black,
  insideBar,
  longBody,
  longLowerShadow,
  noShadows,
  shortBody,
  someLowerShadow,
} from './vocabulary/words.ts';

/** Three stars in the south. Three black candles shrink as a decline runs out. */
export const threeStarsInTheSouth = definePattern({
  name: 'threeStarsInTheSouth',
  title: 'Three stars in the south',
  description: 'Three black candles shrink as a decline runs out.',
  formula:
    'long black with a long lower shadow; smaller black with a lower shadow, opening above the first close and trading below it, within the first range; short black with no shadows, inside the second',
  aliases: ['cdl3starsinsouth'],
  candles: 3,
  thresholds: ['bodyLong', 'bodyShort', 'shadowLong', 'shadowVeryShort'],
  bullish: ([first, second, third]) => [
    [first, second, third].map(black),
    longBody(first),
    longLowerShadow(first),
    below(second.body, first.body),
    between(first.close, second.low, second.open),
    atMost(second.open, first.high),
    atLeast(second.low, first.low),
    someLowerShadow(second),
    shortBody(third),
    noShadows(third),
    insideBar(second, third),
  ],
});
