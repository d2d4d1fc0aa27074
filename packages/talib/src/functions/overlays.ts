import {
  accelerationBands,
  hilbertTrendline,
  midpoint,
  midprice,
  parabolicSar,
  parabolicSarExtended,
} from '@windrow/indicators';
import { multiply } from '@windrow/rolling/operators';
import { real, timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';

/** Acceleration bands: `ACCBANDS(high, low, close, timeperiod = 20)` gives `[upperband, middleband, lowerband]`. */
export const ACCBANDS = talibFunction({
  name: 'ACCBANDS',
  group: 'Overlap Studies',
  definition: 'accelerationBands',
  inputs: ['high', 'low', 'close'],
  parameters: [timeperiod(20)],
  outputs: ['upperband', 'middleband', 'lowerband'],
  wire(prices, { timeperiod }) {
    const { upper, middle, lower } = accelerationBands.of(prices, timeperiod);
    return [upper, middle, lower];
  },
});

/** Middle of the range of a series: `MIDPOINT(real, timeperiod = 14)`. */
export const MIDPOINT = talibFunction({
  name: 'MIDPOINT',
  group: 'Overlap Studies',
  definition: 'midpoint',
  inputs: ['real'],
  parameters: [timeperiod(14)],
  wire: ({ real }, { timeperiod }) => midpoint.of(real, timeperiod),
});

/** Middle of the range of highs and lows: `MIDPRICE(high, low, timeperiod = 14)`. */
export const MIDPRICE = talibFunction({
  name: 'MIDPRICE',
  group: 'Overlap Studies',
  definition: 'midprice',
  inputs: ['high', 'low'],
  parameters: [timeperiod(14)],
  wire: (prices, { timeperiod }) => midprice.of(prices, timeperiod),
});

/** Instantaneous trendline: `HT_TRENDLINE(real)`. */
export const HT_TRENDLINE = talibFunction({
  name: 'HT_TRENDLINE',
  group: 'Overlap Studies',
  definition: 'hilbertTrendline',
  inputs: ['real'],
  wire: ({ real }) => hilbertTrendline.of(real),
});

/** Parabolic stop and reverse: `SAR(high, low, acceleration = 0.02, maximum = 0.2)`. */
export const SAR = talibFunction({
  name: 'SAR',
  group: 'Overlap Studies',
  definition: 'parabolicSar',
  inputs: ['high', 'low'],
  parameters: [
    real('acceleration', 0.02, 'The first acceleration, and what each new extreme adds', { min: 0 }),
    real('maximum', 0.2, 'The largest acceleration', { min: 0 }),
  ],
  wire: (prices, { acceleration, maximum }) => parabolicSar.of(prices, { step: acceleration, maximum }).sar,
});

/**
 * Extended parabolic stop, negative while short: `SAREXT(high, low, startvalue = 0, offsetonreverse = 0,
 * accelerationinitlong = 0.02, accelerationlong = 0.02, accelerationmaxlong = 0.2, accelerationinitshort = 0.02,
 * accelerationshort = 0.02, accelerationmaxshort = 0.2)`.
 */
export const SAREXT = talibFunction({
  name: 'SAREXT',
  group: 'Overlap Studies',
  definition: 'parabolicSarExtended',
  inputs: ['high', 'low'],
  parameters: [
    real('startvalue', 0, 'The first stop: positive to begin long, negative to begin short'),
    real('offsetonreverse', 0, 'The fraction by which the stop is moved away on a reversal', { min: 0 }),
    real('accelerationinitlong', 0.02, 'The first acceleration when long', { min: 0 }),
    real('accelerationlong', 0.02, 'What each new high adds to it', { min: 0 }),
    real('accelerationmaxlong', 0.2, 'The largest acceleration when long', { min: 0 }),
    real('accelerationinitshort', 0.02, 'The first acceleration when short', { min: 0 }),
    real('accelerationshort', 0.02, 'What each new low adds to it', { min: 0 }),
    real('accelerationmaxshort', 0.2, 'The largest acceleration when short', { min: 0 }),
  ],
  wire(prices, given) {
    const { sar, direction } = parabolicSarExtended.of(prices, {
      start: given.startvalue,
      offset: given.offsetonreverse,
      longInitial: given.accelerationinitlong,
      longStep: given.accelerationlong,
      longMaximum: given.accelerationmaxlong,
      shortInitial: given.accelerationinitshort,
      shortStep: given.accelerationshort,
      shortMaximum: given.accelerationmaxshort,
    });
    return multiply(sar, direction);
  },
});
