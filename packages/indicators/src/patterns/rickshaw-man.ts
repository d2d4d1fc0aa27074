import type { Candle } from './vocabulary/candle.ts';
import { atLeast, atMost, minus, plus } from './vocabulary/compare.ts';
import { definePattern } from './vocabulary/define-pattern.ts';
import { dojiBody, longLowerShadow, longUpperShadow } from './vocabulary/words.ts';

const middle = ({ low, range }: Candle) => plus(low, range, 0.5);

/** Rickshaw man. A doji lies midway between two long shadows. */
export const rickshawMan = definePattern({
  name: 'rickshawMan',
  title: 'Rickshaw man',
  description: 'A doji lies midway between two long shadows.',
  formula: 'doji with two long shadows, its body near the middle of its range',
  aliases: ['cdlrickshawman'],
  candles: 1,
  thresholds: ['bodyDoji', 'shadowLong', 'near'],
  neutral: ([candle]) => [
    dojiBody(candle),
    longUpperShadow(candle),
    longLowerShadow(candle),
    atMost(candle.bottom, plus(middle(candle), candle.near)),
    atLeast(candle.top, minus(middle(candle), candle.near)),
  ],
});
