import { startAt } from '@windrow/engine';
import {
  accumulationDistribution,
  chaikinOscillator,
  nvi,
  obv,
  pvi,
  pvt,
  relativeVolume,
  vwap,
} from '@windrow/indicators';
import { multiply, subtract } from '@windrow/rolling/operators';
import { bars, timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';

/** Accumulation/distribution line: `AD(high, low, close, volume)`. */
export const AD = talibFunction({
  name: 'AD',
  group: 'Volume Indicators',
  definition: 'accumulationDistribution',
  inputs: ['high', 'low', 'close', 'volume'],
  wire: (prices) => accumulationDistribution.of(prices),
});

/** Chaikin oscillator: `ADOSC(high, low, close, volume, fastperiod = 3, slowperiod = 10)`. */
export const ADOSC = talibFunction({
  name: 'ADOSC',
  group: 'Volume Indicators',
  definition: 'chaikinOscillator',
  inputs: ['high', 'low', 'close', 'volume'],
  parameters: [bars('fastperiod', 3), bars('slowperiod', 10)],
  wire(prices, { fastperiod: fast, slowperiod: slow }) {
    // Here TA-Lib takes the periods as they come, so swapped ones turn the result over and equal ones give 0.
    if (fast === slow) return startAt(subtract(prices.volume, prices.volume), slow - 1);
    return fast < slow
      ? chaikinOscillator.of(prices, { fast, slow })
      : multiply(chaikinOscillator.of(prices, { fast: slow, slow: fast }), -1);
  },
});

/** On-balance volume: `OBV(real, volume)`. */
export const OBV = talibFunction({
  name: 'OBV',
  group: 'Volume Indicators',
  definition: 'obv',
  inputs: ['real', 'volume'],
  wire: ({ real, volume }) => obv.of({ close: real, volume }),
});

/** Price volume trend: `PVT(close, volume)`. */
export const PVT = talibFunction({
  name: 'PVT',
  group: 'Volume Indicators',
  definition: 'pvt',
  inputs: ['close', 'volume'],
  wire: (prices) => pvt.of(prices, { firstBar: 'zero' }),
});

/** Negative volume index: `NVI(close, volume)`. */
export const NVI = talibFunction({
  name: 'NVI',
  group: 'Volume Indicators',
  definition: 'nvi',
  inputs: ['close', 'volume'],
  wire: (prices) => nvi.of(prices),
});

/** Positive volume index: `PVI(close, volume)`. */
export const PVI = talibFunction({
  name: 'PVI',
  group: 'Volume Indicators',
  definition: 'pvi',
  inputs: ['close', 'volume'],
  wire: (prices) => pvi.of(prices),
});

/** Volume-weighted average price since the first bar: `VWAP(high, low, close, volume)`. */
export const VWAP = talibFunction({
  name: 'VWAP',
  group: 'Volume Indicators',
  definition: 'vwap',
  inputs: ['high', 'low', 'close', 'volume'],
  wire: (prices) => vwap.of(prices),
});

/** Relative volume: `RVOL(volume, timeperiod = 20)`. */
export const RVOL = talibFunction({
  name: 'RVOL',
  group: 'Volume Indicators',
  definition: 'relativeVolume',
  inputs: ['volume'],
  parameters: [timeperiod(20, 1)],
  wire: (prices, { timeperiod }) => relativeVolume.of(prices, timeperiod),
});
