import { definePattern } from './vocabulary/define-pattern.ts';
import { dojiBody } from './vocabulary/words.ts';

/** Doji. A candle closes about where it opened. */
export const doji = definePattern({
  name: 'doji',
  title: 'Doji',
  description: 'A candle closes about where it opened.',
  formula: 'body <= bodyDojiFactor * mean high-low range of the candles before',
  notes: 'A candle with no body is a doji even when prices are flat.',
  aliases: ['cdldoji'],
  candles: 1,
  thresholds: ['bodyDoji'],
  neutral: ([candle]) => dojiBody(candle),
});
