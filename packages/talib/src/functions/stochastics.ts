import type { Line } from '@windrow/engine';
import { premierStochastic, smi, stochastic, stochRsi, williamsR } from '@windrow/indicators';
import { mix } from '@windrow/rolling/operators';
import { bars, maType, timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';
import { averageOf, MA_Type, orDefault } from '../ma-type.ts';

const fastK = (prices: Record<'high' | 'low' | 'close', Line>, period: number): Line =>
  stochastic.of(prices, { period, kSmoothing: 1 }).k;

const withD = (k: Line, period: number, type: number): [Line, Line] => [k, averageOf(k, period, type)];

/**
 * Slow stochastic: `STOCH(high, low, close, fastk_period = 5, slowk_period = 3, slowk_matype = 0, slowd_period = 3,
 * slowd_matype = 0)` gives `[slowk, slowd]`.
 */
export const STOCH = talibFunction({
  name: 'STOCH',
  group: 'Momentum Indicators',
  definition: 'stochastic',
  inputs: ['high', 'low', 'close'],
  parameters: [
    bars('fastk_period', 5, 1),
    bars('slowk_period', 3, 1),
    maType('slowk_matype'),
    bars('slowd_period', 3, 1),
    maType('slowd_matype'),
  ],
  outputs: ['slowk', 'slowd'],
  wire: (prices, { fastk_period, slowk_period, slowk_matype, slowd_period, slowd_matype }) =>
    withD(averageOf(fastK(prices, fastk_period), slowk_period, slowk_matype), slowd_period, slowd_matype),
});

/**
 * Fast stochastic: `STOCHF(high, low, close, fastk_period = 5, fastd_period = 3, fastd_matype = 0)` gives `[fastk,
 * fastd]`.
 */
export const STOCHF = talibFunction({
  name: 'STOCHF',
  group: 'Momentum Indicators',
  definition: 'stochastic',
  inputs: ['high', 'low', 'close'],
  parameters: [bars('fastk_period', 5, 1), bars('fastd_period', 3, 1), maType('fastd_matype')],
  outputs: ['fastk', 'fastd'],
  wire: (prices, { fastk_period, fastd_period, fastd_matype }) =>
    withD(fastK(prices, fastk_period), fastd_period, fastd_matype),
});

/**
 * Stochastic RSI: `STOCHRSI(real, timeperiod = 14, fastk_period = 5, fastd_period = 3, fastd_matype = 0)` gives
 * `[fastk, fastd]`.
 */
export const STOCHRSI = talibFunction({
  name: 'STOCHRSI',
  group: 'Momentum Indicators',
  definition: 'stochRsi',
  inputs: ['real'],
  parameters: [timeperiod(14), bars('fastk_period', 5, 1), bars('fastd_period', 3, 1), maType('fastd_matype')],
  outputs: ['fastk', 'fastd'],
  wire({ real }, { timeperiod, fastk_period, fastd_period, fastd_matype }) {
    const { k } = stochRsi.of(real, { rsiPeriod: timeperiod, period: fastk_period, kSmoothing: 1 });
    return withD(k, fastd_period, fastd_matype);
  },
});

/** Williams %R: `WILLR(high, low, close, timeperiod = 14)`. */
export const WILLR = talibFunction({
  name: 'WILLR',
  group: 'Momentum Indicators',
  definition: 'williamsR',
  inputs: ['high', 'low', 'close'],
  parameters: [timeperiod(14)],
  wire: (prices, { timeperiod }) => williamsR.of(prices, timeperiod),
});

/**
 * KDJ: `KDJ(high, low, close, fastk_period = 9, slowk_period = 3, slowk_matype = 13, slowd_period = 3,
 * slowd_matype = 13)` gives `[k, d, j]`.
 */
export const KDJ = talibFunction({
  name: 'KDJ',
  group: 'Momentum Indicators',
  definition: 'kdj',
  inputs: ['high', 'low', 'close'],
  parameters: [
    bars('fastk_period', 9, 1),
    bars('slowk_period', 3, 1),
    maType('slowk_matype', MA_Type.RMA),
    bars('slowd_period', 3, 1),
    maType('slowd_matype', MA_Type.RMA),
  ],
  outputs: ['k', 'd', 'j'],
  wire(prices, { fastk_period, slowk_period, slowk_matype, slowd_period, slowd_matype }) {
    const k = averageOf(fastK(prices, fastk_period), slowk_period, orDefault(slowk_matype, MA_Type.RMA));
    const d = averageOf(k, slowd_period, orDefault(slowd_matype, MA_Type.RMA));
    return [k, d, mix(k, 3, d, -2)];
  },
});

/**
 * Stochastic momentum index: `SMI(high, low, close, timeperiod = 13, fastperiod = 2, slowperiod = 25,
 * signalperiod = 9)` gives `[smi, smisignal]`.
 */
export const SMI = talibFunction({
  name: 'SMI',
  group: 'Momentum Indicators',
  definition: 'smi',
  inputs: ['high', 'low', 'close'],
  parameters: [timeperiod(13), bars('fastperiod', 2), bars('slowperiod', 25), bars('signalperiod', 9)],
  outputs: ['smi', 'smisignal'],
  wire(prices, { timeperiod, fastperiod, slowperiod, signalperiod }) {
    const lines = smi.of(prices, {
      period: timeperiod,
      smoothing: slowperiod,
      secondSmoothing: fastperiod,
      signal: signalperiod,
    });
    return [lines.smi, lines.signal];
  },
});

/** Premier stochastic oscillator: `PSO(high, low, close, fastk_period = 8, emaperiod = 5)`. */
export const PSO = talibFunction({
  name: 'PSO',
  group: 'Momentum Indicators',
  definition: 'premierStochastic',
  inputs: ['high', 'low', 'close'],
  parameters: [bars('fastk_period', 8, 1), bars('emaperiod', 5, 1)],
  wire: (prices, { fastk_period, emaperiod }) =>
    premierStochastic.of(prices, { period: fastk_period, smoothing: emaperiod }),
});
