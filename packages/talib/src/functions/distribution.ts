import { rollingKurtosis, rollingMedian, rollingQuantile, rollingRank, rollingSkew } from '@windrow/rolling';
import { real, timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';

/** Median: `MEDIAN(real, timeperiod = 30)`. */
export const MEDIAN = talibFunction({
  name: 'MEDIAN',
  group: 'Statistic Functions',
  definition: 'rollingMedian',
  inputs: ['real'],
  parameters: [timeperiod(30)],
  wire: ({ real }, { timeperiod }) => rollingMedian.of(real, timeperiod),
});

/** Percentile by nearest rank: `PERCENTILE(real, timeperiod = 100, percentile = 50)`. */
export const PERCENTILE = talibFunction({
  name: 'PERCENTILE',
  group: 'Statistic Functions',
  definition: 'rollingQuantile',
  inputs: ['real'],
  parameters: [
    timeperiod(100),
    real('percentile', 50, 'Percent of the window at or below the result', { min: 0, max: 100 }),
  ],
  wire: ({ real }, { timeperiod, percentile }) =>
    rollingQuantile.of(real, { period: timeperiod, q: percentile / 100, method: 'nearestRank' }),
});

/** Percent of the earlier bars that are lower: `PERCENTRANK(real, timeperiod = 100)`. */
export const PERCENTRANK = talibFunction({
  name: 'PERCENTRANK',
  group: 'Statistic Functions',
  definition: 'rollingRank',
  inputs: ['real'],
  parameters: [timeperiod(100)],
  wire: ({ real }, { timeperiod }) => rollingRank.of(real, { period: timeperiod + 1, ties: 'min', scale: 'percent' }),
});

/** Sample skewness: `SKEW(real, timeperiod = 30)`. */
export const SKEW = talibFunction({
  name: 'SKEW',
  group: 'Statistic Functions',
  definition: 'rollingSkew',
  inputs: ['real'],
  parameters: [timeperiod(30, 3)],
  wire: ({ real }, { timeperiod }) => rollingSkew.of(real, timeperiod),
});

/** Sample excess kurtosis: `KURTOSIS(real, timeperiod = 30)`. */
export const KURTOSIS = talibFunction({
  name: 'KURTOSIS',
  group: 'Statistic Functions',
  definition: 'rollingKurtosis',
  inputs: ['real'],
  parameters: [timeperiod(30, 4)],
  wire: ({ real }, { timeperiod }) => rollingKurtosis.of(real, timeperiod),
});
