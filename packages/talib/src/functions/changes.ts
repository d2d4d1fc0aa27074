import { coppock, momentum, roc, trix, tsi } from '@windrow/indicators';
import { bars, timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';

/** Momentum: `MOM(real, timeperiod = 10)`. */
export const MOM = talibFunction({
  name: 'MOM',
  group: 'Momentum Indicators',
  definition: 'momentum',
  inputs: ['real'],
  parameters: [timeperiod(10, 1)],
  wire: ({ real }, { timeperiod }) => momentum.of(real, timeperiod),
});

/** Rate of change in percent: `ROC(real, timeperiod = 10)`. */
export const ROC = talibFunction({
  name: 'ROC',
  group: 'Momentum Indicators',
  definition: 'roc',
  inputs: ['real'],
  parameters: [timeperiod(10, 1)],
  wire: ({ real }, { timeperiod }) => roc.of(real, timeperiod),
});

/** Rate of change as a fraction: `ROCP(real, timeperiod = 10)`. */
export const ROCP = talibFunction({
  name: 'ROCP',
  group: 'Momentum Indicators',
  definition: 'roc',
  inputs: ['real'],
  parameters: [timeperiod(10, 1)],
  wire: ({ real }, { timeperiod }) => roc.of(real, { period: timeperiod, scale: 'fraction' }),
});

/** Rate of change as a ratio: `ROCR(real, timeperiod = 10)`. */
export const ROCR = talibFunction({
  name: 'ROCR',
  group: 'Momentum Indicators',
  definition: 'roc',
  inputs: ['real'],
  parameters: [timeperiod(10, 1)],
  wire: ({ real }, { timeperiod }) => roc.of(real, { period: timeperiod, scale: 'ratio' }),
});

/** Rate of change as a ratio times 100: `ROCR100(real, timeperiod = 10)`. */
export const ROCR100 = talibFunction({
  name: 'ROCR100',
  group: 'Momentum Indicators',
  definition: 'roc',
  inputs: ['real'],
  parameters: [timeperiod(10, 1)],
  wire: ({ real }, { timeperiod }) => roc.of(real, { period: timeperiod, scale: 'ratio100' }),
});

/** Rate of change of a thrice smoothed price: `TRIX(real, timeperiod = 30)`. */
export const TRIX = talibFunction({
  name: 'TRIX',
  group: 'Momentum Indicators',
  definition: 'trix',
  inputs: ['real'],
  parameters: [timeperiod(30, 1)],
  wire: ({ real }, { timeperiod }) => trix.of(real, timeperiod),
});

/** Coppock curve: `COPPOCK(real, wmaperiod = 10, roc1period = 11, roc2period = 14)`. */
export const COPPOCK = talibFunction({
  name: 'COPPOCK',
  group: 'Momentum Indicators',
  definition: 'coppock',
  inputs: ['real'],
  parameters: [bars('wmaperiod', 10, 1), bars('roc1period', 11, 1), bars('roc2period', 14, 1)],
  wire: ({ real }, { wmaperiod, roc1period, roc2period }) =>
    coppock.of(real, { period: wmaperiod, shortRoc: roc1period, longRoc: roc2period }),
});

/** True strength index: `TSI(real, firstperiod = 25, secondperiod = 13)`. */
export const TSI = talibFunction({
  name: 'TSI',
  group: 'Momentum Indicators',
  definition: 'tsi',
  inputs: ['real'],
  parameters: [bars('firstperiod', 25), bars('secondperiod', 13)],
  wire: ({ real }, { firstperiod, secondperiod }) => tsi.of(real, { period: firstperiod, smoothing: secondperiod }).tsi,
});
