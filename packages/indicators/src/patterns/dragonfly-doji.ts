import { definePattern } from './vocabulary/define-pattern.ts';
import { dojiBody, noUpperShadow, someLowerShadow } from './vocabulary/words.ts';

/** Dragonfly doji. A doji opens and closes at its high. */
export const dragonflyDoji = definePattern({
  name: 'dragonflyDoji',
  title: 'Dragonfly doji',
  description: 'A doji opens and closes at its high.',
  formula: 'doji with a lower shadow and no upper shadow',
  aliases: ['cdldragonflydoji'],
  candles: 1,
  thresholds: ['bodyDoji', 'shadowVeryShort'],
  neutral: ([candle]) => [dojiBody(candle), noUpperShadow(candle), someLowerShadow(candle)],
});
