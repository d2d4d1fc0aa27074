import { dema, ema, kama, mama, sma, t3, tema, trima, variableAverage, wma } from '@windrow/indicators';
import { bars, maType, real, timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';
import { averageOf, kindOf, MA_Type } from '../ma-type.ts';

/** Simple moving average: `SMA(real, timeperiod = 30)`. */
export const SMA = talibFunction({
  name: 'SMA',
  group: 'Overlap Studies',
  definition: 'sma',
  inputs: ['real'],
  parameters: [timeperiod(30)],
  wire: ({ real }, { timeperiod }) => sma.of(real, timeperiod),
});

/** Exponential moving average: `EMA(real, timeperiod = 30)`. */
export const EMA = talibFunction({
  name: 'EMA',
  group: 'Overlap Studies',
  definition: 'ema',
  inputs: ['real'],
  parameters: [timeperiod(30)],
  wire: ({ real }, { timeperiod }) => ema.of(real, timeperiod),
});

/** Weighted moving average: `WMA(real, timeperiod = 30)`. */
export const WMA = talibFunction({
  name: 'WMA',
  group: 'Overlap Studies',
  definition: 'wma',
  inputs: ['real'],
  parameters: [timeperiod(30)],
  wire: ({ real }, { timeperiod }) => wma.of(real, timeperiod),
});

/** Double exponential moving average: `DEMA(real, timeperiod = 30)`. */
export const DEMA = talibFunction({
  name: 'DEMA',
  group: 'Overlap Studies',
  definition: 'dema',
  inputs: ['real'],
  parameters: [timeperiod(30)],
  wire: ({ real }, { timeperiod }) => dema.of(real, timeperiod),
});

/** Triple exponential moving average: `TEMA(real, timeperiod = 30)`. */
export const TEMA = talibFunction({
  name: 'TEMA',
  group: 'Overlap Studies',
  definition: 'tema',
  inputs: ['real'],
  parameters: [timeperiod(30)],
  wire: ({ real }, { timeperiod }) => tema.of(real, timeperiod),
});

/** Triangular moving average: `TRIMA(real, timeperiod = 30)`. */
export const TRIMA = talibFunction({
  name: 'TRIMA',
  group: 'Overlap Studies',
  definition: 'trima',
  inputs: ['real'],
  parameters: [timeperiod(30)],
  wire: ({ real }, { timeperiod }) => trima.of(real, timeperiod),
});

/** Kaufman's adaptive moving average: `KAMA(real, timeperiod = 30)`. */
export const KAMA = talibFunction({
  name: 'KAMA',
  group: 'Overlap Studies',
  definition: 'kama',
  inputs: ['real'],
  parameters: [timeperiod(30)],
  wire: ({ real }, { timeperiod }) => kama.of(real, timeperiod),
});

/** Tillson's T3: `T3(real, timeperiod = 5, vfactor = 0.7)`. */
export const T3 = talibFunction({
  name: 'T3',
  group: 'Overlap Studies',
  definition: 't3',
  inputs: ['real'],
  parameters: [timeperiod(5), real('vfactor', 0.7, 'How much lag is taken out', { min: 0, max: 1 })],
  wire: ({ real }, { timeperiod, vfactor }) => t3.of(real, { period: timeperiod, factor: vfactor }),
});

/** MESA adaptive moving average: `MAMA(real, fastlimit = 0.5, slowlimit = 0.05)` gives `[mama, fama]`. */
export const MAMA = talibFunction({
  name: 'MAMA',
  group: 'Overlap Studies',
  definition: 'mama',
  inputs: ['real'],
  parameters: [
    real('fastlimit', 0.5, 'The largest weight of a new bar', { min: 0.01, max: 0.99 }),
    real('slowlimit', 0.05, 'The smallest weight of a new bar', { min: 0.01, max: 0.99 }),
  ],
  outputs: ['mama', 'fama'],
  wire({ real }, { fastlimit, slowlimit }) {
    const lines = mama.of(real, { fastLimit: fastlimit, slowLimit: slowlimit, seed: 'zero' });
    return [lines.mama, lines.fama];
  },
});

/** Moving average of any kind: `MA(real, timeperiod = 30, matype = 0)`. */
export const MA = talibFunction({
  name: 'MA',
  group: 'Overlap Studies',
  definition: 'movingAverage',
  inputs: ['real'],
  parameters: [timeperiod(30, 1), maType('matype')],
  wire: ({ real }, { timeperiod, matype }) => averageOf(real, timeperiod, matype),
});

/** Moving average with a variable period: `MAVP(real, periods, minperiod = 2, maxperiod = 30, matype = 0)`. */
export const MAVP = talibFunction({
  name: 'MAVP',
  group: 'Overlap Studies',
  definition: 'variableAverage',
  inputs: ['real', 'periods'],
  parameters: [bars('minperiod', 2), bars('maxperiod', 30), maType('matype')],
  wire({ real, periods }, { minperiod, maxperiod, matype }) {
    if (minperiod > maxperiod) {
      throw new RangeError(`MAVP: minperiod must not exceed maxperiod, got ${minperiod} and ${maxperiod}`);
    }
    if (matype === MA_Type.MAMA || matype === MA_Type.DISABLED) return averageOf(real, maxperiod, matype);
    return variableAverage.of(
      { x: real, y: periods },
      { minPeriod: minperiod, maxPeriod: maxperiod, average: kindOf(matype) },
    );
  },
});
