import {
  atr,
  averageDayRange,
  chaikinVolatility,
  massIndex,
  natr,
  refinedRelativeVolatility,
  relativeVolatility,
  trueRange,
} from '@windrow/indicators';
import { bars, timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';

/** Average true range: `ATR(high, low, close, timeperiod = 14)`. */
export const ATR = talibFunction({
  name: 'ATR',
  group: 'Volatility Indicators',
  definition: 'atr',
  inputs: ['high', 'low', 'close'],
  parameters: [timeperiod(14, 1)],
  wire: (prices, { timeperiod }) => atr.of(prices, timeperiod),
});

/** Average true range in percent of the close: `NATR(high, low, close, timeperiod = 14)`. */
export const NATR = talibFunction({
  name: 'NATR',
  group: 'Volatility Indicators',
  definition: 'natr',
  inputs: ['high', 'low', 'close'],
  parameters: [timeperiod(14, 1)],
  wire: (prices, { timeperiod }) => natr.of(prices, timeperiod),
});

/** True range: `TRANGE(high, low, close)`. */
export const TRANGE = talibFunction({
  name: 'TRANGE',
  group: 'Volatility Indicators',
  definition: 'trueRange',
  inputs: ['high', 'low', 'close'],
  wire: (prices) => trueRange.of(prices),
});

/** Average day range: `ADR(high, low, timeperiod = 14)`. */
export const ADR = talibFunction({
  name: 'ADR',
  group: 'Volatility Indicators',
  definition: 'averageDayRange',
  inputs: ['high', 'low'],
  parameters: [timeperiod(14, 1)],
  wire: (prices, { timeperiod }) => averageDayRange.of(prices, timeperiod),
});

/** Chaikin volatility: `CVI(high, low, timeperiod = 10, rocperiod = 10)`. */
export const CVI = talibFunction({
  name: 'CVI',
  group: 'Volatility Indicators',
  definition: 'chaikinVolatility',
  inputs: ['high', 'low'],
  parameters: [timeperiod(10), bars('rocperiod', 10, 1)],
  wire: (prices, { timeperiod, rocperiod }) =>
    chaikinVolatility.of(prices, { period: timeperiod, rocPeriod: rocperiod }),
});

/** Mass index: `MASSI(high, low, fastperiod = 9, slowperiod = 25)`. */
export const MASSI = talibFunction({
  name: 'MASSI',
  group: 'Volatility Indicators',
  definition: 'massIndex',
  inputs: ['high', 'low'],
  parameters: [bars('fastperiod', 9), bars('slowperiod', 25)],
  wire: (prices, { fastperiod, slowperiod }) => massIndex.of(prices, { period: slowperiod, emaPeriod: fastperiod }),
});

/** Relative volatility index: `RVI(real, timeperiod = 14, stddevperiod = 10)`. */
export const RVI = talibFunction({
  name: 'RVI',
  group: 'Volatility Indicators',
  definition: 'relativeVolatility',
  inputs: ['real'],
  parameters: [timeperiod(14, 1), bars('stddevperiod', 10)],
  wire: ({ real }, { timeperiod, stddevperiod }) =>
    relativeVolatility.of(real, { period: timeperiod, deviationPeriod: stddevperiod }),
});

/** Relative volatility index of highs and lows: `RVIR(high, low, timeperiod = 14, stddevperiod = 10)`. */
export const RVIR = talibFunction({
  name: 'RVIR',
  group: 'Volatility Indicators',
  definition: 'refinedRelativeVolatility',
  inputs: ['high', 'low'],
  parameters: [timeperiod(14, 1), bars('stddevperiod', 10)],
  wire: (prices, { timeperiod, stddevperiod }) =>
    refinedRelativeVolatility.of(prices, { period: timeperiod, deviationPeriod: stddevperiod }),
});
