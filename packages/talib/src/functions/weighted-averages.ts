import { alma, rma, vwma, zlema } from '@windrow/indicators';
import { real, timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';
import { averageOf, MA_Type } from '../ma-type.ts';

/** Wilder's moving average: `RMA(real, timeperiod = 30)`. */
export const RMA = talibFunction({
  name: 'RMA',
  group: 'Overlap Studies',
  definition: 'rma',
  inputs: ['real'],
  parameters: [timeperiod(30, 1)],
  wire: ({ real }, { timeperiod }) => rma.of(real, timeperiod),
});

/** Zero-lag exponential moving average: `ZLEMA(real, timeperiod = 30)`. */
export const ZLEMA = talibFunction({
  name: 'ZLEMA',
  group: 'Overlap Studies',
  definition: 'zlema',
  inputs: ['real'],
  parameters: [timeperiod(30, 1)],
  wire: ({ real }, { timeperiod }) => zlema.of(real, timeperiod),
});

/** Hull moving average: `HMA(real, timeperiod = 20)`. */
export const HMA = talibFunction({
  name: 'HMA',
  group: 'Overlap Studies',
  definition: 'hma',
  inputs: ['real'],
  parameters: [timeperiod(20, 1)],
  wire: ({ real }, { timeperiod }) => averageOf(real, timeperiod, MA_Type.HMA),
});

/** Arnaud Legoux moving average: `ALMA(real, timeperiod = 9, sigma = 6, offset = 0.85)`. */
export const ALMA = talibFunction({
  name: 'ALMA',
  group: 'Overlap Studies',
  definition: 'alma',
  inputs: ['real'],
  parameters: [
    timeperiod(9, 1),
    real('sigma', 6, 'Standard deviations of the bell that fit in the window', { min: 0.01, max: 1e6 }),
    real('offset', 0.85, 'Where the bell peaks, from the oldest bar (0) to the newest (1)', { min: 0, max: 1 }),
  ],
  wire: ({ real }, { timeperiod, sigma, offset }) =>
    alma.of(real, { period: timeperiod, sigma, offset, peak: 'floor' }),
});

/** Volume-weighted moving average: `VWMA(real, volume, timeperiod = 30)`. */
export const VWMA = talibFunction({
  name: 'VWMA',
  group: 'Overlap Studies',
  definition: 'vwma',
  inputs: ['real', 'volume'],
  parameters: [timeperiod(30, 1)],
  wire: ({ real, volume }, { timeperiod }) => vwma.of({ close: real, volume }, timeperiod),
});
