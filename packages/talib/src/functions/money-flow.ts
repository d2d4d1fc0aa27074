import { startAt } from '@windrow/engine';
import { cmf, easeOfMovement, forceIndex, klinger } from '@windrow/indicators';
import { multiply } from '@windrow/rolling/operators';
import { orderedPeriods } from '../conventions.ts';
import { bars, real, timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';

/** Chaikin money flow: `CMF(high, low, close, volume, timeperiod = 20)`. */
export const CMF = talibFunction({
  name: 'CMF',
  group: 'Volume Indicators',
  definition: 'cmf',
  inputs: ['high', 'low', 'close', 'volume'],
  parameters: [timeperiod(20)],
  wire: (prices, { timeperiod }) => cmf.of(prices, timeperiod),
});

/** Elder's force index: `EFI(close, volume, timeperiod = 13)`. */
export const EFI = talibFunction({
  name: 'EFI',
  group: 'Volume Indicators',
  definition: 'forceIndex',
  inputs: ['close', 'volume'],
  parameters: [timeperiod(13, 1)],
  wire: (prices, { timeperiod }) => forceIndex.of(prices, timeperiod),
});

/** Ease of movement: `EMV(high, low, volume, timeperiod = 14, volumedivisor = 10000)`. */
export const EMV = talibFunction({
  name: 'EMV',
  group: 'Volume Indicators',
  definition: 'easeOfMovement',
  inputs: ['high', 'low', 'volume'],
  parameters: [timeperiod(14, 1), real('volumedivisor', 10000, 'The volume that counts as one unit', { min: 1 })],
  wire: (prices, { timeperiod, volumedivisor }) =>
    easeOfMovement.of(prices, { period: timeperiod, scale: volumedivisor }),
});

/**
 * Klinger volume oscillator: `KVO(high, low, close, volume, fastperiod = 34, slowperiod = 55, signalperiod = 13)` gives
 * `[kvo, kvosignal]`.
 */
export const KVO = talibFunction({
  name: 'KVO',
  group: 'Volume Indicators',
  definition: 'klinger',
  inputs: ['high', 'low', 'close', 'volume'],
  parameters: [bars('fastperiod', 34), bars('slowperiod', 55), bars('signalperiod', 13)],
  outputs: ['kvo', 'kvosignal'],
  wire(prices, { fastperiod, slowperiod, signalperiod }) {
    const { fast, slow, sign } = orderedPeriods(fastperiod, slowperiod);
    const lines = klinger.of(prices, { fast, slow, signal: signalperiod, seed: 'first' });
    return [lines.klinger, lines.signal].map((line) => startAt(multiply(line, sign), Math.max(slow, signalperiod)));
  },
});
