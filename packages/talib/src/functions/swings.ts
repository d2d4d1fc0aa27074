import { startAt } from '@windrow/engine';
import { accumulativeSwingIndex, swingIndex, williamsAccumulationDistribution, zigZag } from '@windrow/indicators';
import { abs, equal, smoothBy, subtract } from '@windrow/rolling/operators';
import { bars, real } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';
import { withPositions } from '../core/with-positions.ts';

/** Wilder's swing index: `SI(open, high, low, close, limitmove = 3)`. */
export const SI = talibFunction({
  name: 'SI',
  group: 'Momentum Indicators',
  definition: 'swingIndex',
  inputs: ['open', 'high', 'low', 'close'],
  parameters: [real('limitmove', 3, 'The largest move that the market allows in one bar', { min: 1e-8 })],
  wire: (prices, { limitmove }) => swingIndex.of(prices, { limitMove: limitmove }),
});

/** Accumulative swing index: `ASI(open, high, low, close, limitmove = 3)`. */
export const ASI = talibFunction({
  name: 'ASI',
  group: 'Momentum Indicators',
  definition: 'accumulativeSwingIndex',
  inputs: ['open', 'high', 'low', 'close'],
  parameters: [real('limitmove', 3, 'The largest move that the market allows in one bar', { min: 1e-8 })],
  wire: (prices, { limitmove }) => accumulativeSwingIndex.of(prices, { limitMove: limitmove }),
});

/** Williams accumulation/distribution: `WAD(high, low, close)`. */
export const WAD = talibFunction({
  name: 'WAD',
  group: 'Momentum Indicators',
  definition: 'williamsAccumulationDistribution',
  inputs: ['high', 'low', 'close'],
  wire: (prices) => williamsAccumulationDistribution.of(prices),
});

/**
 * The open leg of a zig zag: `ZIGZAG(high, low, sensitivity = 5, mintrendlength = 1)` gives `[zigzag, trend,
 * pivotidx]`.
 */
export const ZIGZAG = withPositions(
  talibFunction({
    name: 'ZIGZAG',
    group: 'Overlap Studies',
    definition: 'zigZag',
    inputs: ['high', 'low', 'position'],
    parameters: [
      real('sensitivity', 5, 'Percent by which the price must move away from an extreme', { min: 0, max: 100 }),
      bars('mintrendlength', 1, 1),
    ],
    outputs: ['zigzag', 'trend', 'pivotidx'],
    integerOutputs: ['trend', 'pivotidx'],
    wire({ high, low, position }, { sensitivity, mintrendlength }) {
      const { turn, pivot, age } = zigZag.of(
        { high, low },
        { deviation: sensitivity, minBars: mintrendlength, leg: 'open' },
      );
      // Smoothing by a weight of 1 or 0 takes a new value or keeps the old one. The first leg is downward.
      const trend = smoothBy(turn, abs(turn), subtract(turn, 1));
      return [startAt(pivot, mintrendlength), trend, smoothBy(position, equal(age, 0))];
    },
  }),
);
