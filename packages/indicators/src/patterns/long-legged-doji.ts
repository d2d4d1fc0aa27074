import { either } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { dojiBody, longLowerShadow, longUpperShadow } from './vocabulary/words.ts';

/** Long-legged doji. A doji has a long shadow. */
export const longLeggedDoji = definePattern({
  name: 'longLeggedDoji',
  title: 'Long-legged doji',
  description: 'A doji has a long shadow.',
  formula: 'doji with a long upper or lower shadow',
  aliases: ['cdllongleggeddoji'],
  candles: 1,
  thresholds: ['bodyDoji', 'shadowLong'],
  neutral: ([candle]) => [dojiBody(candle), either(longUpperShadow(candle), longLowerShadow(candle))],
});
