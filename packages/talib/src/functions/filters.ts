import {
  bandPassFilter,
  butterworthFilter,
  gaussianFilter,
  highPassFilter,
  twoPoleHighPassFilter,
} from '@windrow/indicators';
import { real, timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';
import { averageOf, MA_Type } from '../ma-type.ts';

/** Ehlers' SuperSmoother: `SSF(real, timeperiod = 10)`. */
export const SSF = talibFunction({
  name: 'SSF',
  group: 'Overlap Studies',
  definition: 'superSmoother',
  inputs: ['real'],
  parameters: [timeperiod(10, 1)],
  wire: ({ real }, { timeperiod }) => averageOf(real, timeperiod, MA_Type.SSF),
});

/** Gaussian filter: `SWAK_GAUSS(real, timeperiod = 20)`. */
export const SWAK_GAUSS = talibFunction({
  name: 'SWAK_GAUSS',
  group: 'Overlap Studies',
  definition: 'gaussianFilter',
  inputs: ['real'],
  parameters: [timeperiod(20)],
  wire: ({ real }, { timeperiod }) => gaussianFilter.of(real, timeperiod),
});

/** Butterworth filter: `SWAK_BUTTER(real, timeperiod = 20)`. */
export const SWAK_BUTTER = talibFunction({
  name: 'SWAK_BUTTER',
  group: 'Overlap Studies',
  definition: 'butterworthFilter',
  inputs: ['real'],
  parameters: [timeperiod(20)],
  wire: ({ real }, { timeperiod }) => butterworthFilter.of(real, timeperiod),
});

/** High-pass filter: `SWAK_HP(real, timeperiod = 20)`. */
export const SWAK_HP = talibFunction({
  name: 'SWAK_HP',
  group: 'Cycle Indicators',
  definition: 'highPassFilter',
  inputs: ['real'],
  parameters: [timeperiod(20, 5)],
  wire: ({ real }, { timeperiod }) => highPassFilter.of(real, timeperiod),
});

/** Two-pole high-pass filter: `SWAK_2PHP(real, timeperiod = 20)`. */
export const SWAK_2PHP = talibFunction({
  name: 'SWAK_2PHP',
  group: 'Cycle Indicators',
  definition: 'twoPoleHighPassFilter',
  inputs: ['real'],
  parameters: [timeperiod(20)],
  wire: ({ real }, { timeperiod }) => twoPoleHighPassFilter.of(real, timeperiod),
});

/** Band-pass filter: `SWAK_BP(real, timeperiod = 20, delta = 0.1)`. */
export const SWAK_BP = talibFunction({
  name: 'SWAK_BP',
  group: 'Cycle Indicators',
  definition: 'bandPassFilter',
  inputs: ['real'],
  parameters: [
    timeperiod(20, 5),
    real('delta', 0.1, 'Half the width of the band, as a share of the period', { min: 0.05, max: 0.5 }),
  ],
  wire: ({ real }, { timeperiod, delta }) => bandPassFilter.of(real, { period: timeperiod, delta }),
});
