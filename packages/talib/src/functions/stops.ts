import { chandeKrollStop, chandelierExit, superTrend } from '@windrow/indicators';
import { bars, real, timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';

/** Chandelier exit: `CE(high, low, close, timeperiod = 22, multiplier = 3)` gives `[long, short]`. */
export const CE = talibFunction({
  name: 'CE',
  group: 'Overlap Studies',
  definition: 'chandelierExit',
  inputs: ['high', 'low', 'close'],
  parameters: [timeperiod(22), real('multiplier', 3, 'ATRs to each stop', { min: 0 })],
  outputs: ['long', 'short'],
  wire(prices, { timeperiod, multiplier }) {
    const { long, short } = chandelierExit.of(prices, { period: timeperiod, multiplier, firstBar: 'skip' });
    return [long, short];
  },
});

/**
 * Chande Kroll stop: `CKSP(high, low, close, timeperiod = 10, multiplier = 1, stopperiod = 9)` gives `[highstop,
 * lowstop]`.
 */
export const CKSP = talibFunction({
  name: 'CKSP',
  group: 'Overlap Studies',
  definition: 'chandeKrollStop',
  inputs: ['high', 'low', 'close'],
  parameters: [timeperiod(10), real('multiplier', 1, 'ATRs to each stop', { min: 0 }), bars('stopperiod', 9, 1)],
  outputs: ['highstop', 'lowstop'],
  wire(prices, { timeperiod: period, multiplier, stopperiod: stopPeriod }) {
    const { long, short } = chandeKrollStop.of(prices, { period, multiplier, stopPeriod, firstBar: 'skip' });
    return [short, long];
  },
});

/** SuperTrend: `SUPERTREND(high, low, close, timeperiod = 10, multiplier = 3)` gives `[supertrend, trend]`. */
export const SUPERTREND = talibFunction({
  name: 'SUPERTREND',
  group: 'Overlap Studies',
  definition: 'superTrend',
  inputs: ['high', 'low', 'close'],
  parameters: [timeperiod(10), real('multiplier', 3, 'ATRs to each stop', { min: 0 })],
  outputs: ['supertrend', 'trend'],
  integerOutputs: ['trend'],
  wire(prices, { timeperiod: period, multiplier }) {
    const { value, direction } = superTrend.of(prices, { period, multiplier, firstBar: 'skip', start: 'up' });
    return [value, direction];
  },
});
