import { above } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { dojiBody, noUpperShadow } from './vocabulary/words.ts';

/** Takuri. A dragonfly doji has a very long lower shadow. */
export const takuri = definePattern({
  name: 'takuri',
  title: 'Takuri',
  description: 'A dragonfly doji has a very long lower shadow.',
  formula: 'doji with a very long lower shadow and no upper shadow',
  aliases: ['cdltakuri'],
  candles: 1,
  thresholds: ['bodyDoji', 'shadowVeryLong', 'shadowVeryShort'],
  neutral: ([candle]) => [dojiBody(candle), noUpperShadow(candle), above(candle.lowerShadow, candle.shadowVeryLong)],
});
