import { above, atMost } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { bodyGapDown } from './vocabulary/words.ts';

/** Tristar. The middle one of three doji gaps away from the first. */
export const tristar = definePattern({
  name: 'tristar',
  title: 'Tristar',
  description: 'The middle one of three doji gaps away from the first.',
  formula: 'doji; doji, its body gapping down; doji with a higher bottom. Bearish: the same upside down',
  notes: 'All three bodies are held to the doji threshold of the first.',
  aliases: ['cdltristar'],
  candles: 3,
  thresholds: ['bodyDoji'],
  bullish: ([first, second, third]) => [
    [first, second, third].map(({ body }) => atMost(body, first.bodyDoji)),
    bodyGapDown(first, second),
    above(third.bottom, second.bottom),
  ],
  bearish: 'mirror',
});
