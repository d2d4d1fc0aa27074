import { numberOption } from '@windrow/engine';
import { above, between, minus } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { black, longBody, white } from './vocabulary/words.ts';

/** Dark cloud cover. A black candle opens above a long white one and closes deep in its body. */
export const darkCloudCover = definePattern({
  name: 'darkCloudCover',
  title: 'Dark cloud cover',
  description: 'A black candle opens above a long white one and closes deep in its body.',
  formula: 'long white; black, opening above the first high and closing well into the first body',
  aliases: ['cdldarkcloudcover'],
  candles: 2,
  thresholds: ['bodyLong'],
  options: { penetration: numberOption(0.5, 'Share of the first body that the last close must win back', { min: 0 }) },
  bearish: ([first, cloud], { penetration }) => [
    white(first),
    longBody(first),
    black(cloud),
    above(cloud.open, first.high),
    between(cloud.close, first.open, minus(first.close, first.body, penetration)),
  ],
});
