import { definePattern } from './vocabulary/define-pattern.ts';
import { dojiBody, noLowerShadow, someUpperShadow } from './vocabulary/words.ts';

/** Gravestone doji. A doji opens and closes at its low. */
export const gravestoneDoji = definePattern({
  name: 'gravestoneDoji',
  title: 'Gravestone doji',
  description: 'A doji opens and closes at its low.',
  formula: 'doji with an upper shadow and no lower shadow',
  aliases: ['cdlgravestonedoji'],
  candles: 1,
  thresholds: ['bodyDoji', 'shadowVeryShort'],
  neutral: ([candle]) => [dojiBody(candle), noLowerShadow(candle), someUpperShadow(candle)],
});
