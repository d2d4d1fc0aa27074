import {
  balanceOfPower,
  cci,
  cmo,
  connorsRsi,
  derivativeOscillator,
  intradayMomentum,
  mfi,
  rsi,
  ultimateOscillator,
} from '@windrow/indicators';
import { bars, timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';

/** Relative strength index: `RSI(real, timeperiod = 14)`. */
export const RSI = talibFunction({
  name: 'RSI',
  group: 'Momentum Indicators',
  definition: 'rsi',
  inputs: ['real'],
  parameters: [timeperiod(14)],
  wire: ({ real }, { timeperiod }) => rsi.of(real, timeperiod),
});

/** Chande momentum oscillator: `CMO(real, timeperiod = 14)`. */
export const CMO = talibFunction({
  name: 'CMO',
  group: 'Momentum Indicators',
  definition: 'cmo',
  inputs: ['real'],
  parameters: [timeperiod(14)],
  wire: ({ real }, { timeperiod }) => cmo.of(real, timeperiod),
});

/** Commodity channel index: `CCI(high, low, close, timeperiod = 14)`. */
export const CCI = talibFunction({
  name: 'CCI',
  group: 'Momentum Indicators',
  definition: 'cci',
  inputs: ['high', 'low', 'close'],
  parameters: [timeperiod(14)],
  wire: (prices, { timeperiod }) => cci.of(prices, timeperiod),
});

/** Money flow index: `MFI(high, low, close, volume, timeperiod = 14)`. */
export const MFI = talibFunction({
  name: 'MFI',
  group: 'Momentum Indicators',
  definition: 'mfi',
  inputs: ['high', 'low', 'close', 'volume'],
  parameters: [timeperiod(14)],
  wire: (prices, { timeperiod }) => mfi.of(prices, timeperiod),
});

/** Intraday momentum index: `IMI(open, close, timeperiod = 14)`. */
export const IMI = talibFunction({
  name: 'IMI',
  group: 'Momentum Indicators',
  definition: 'intradayMomentum',
  inputs: ['open', 'close'],
  parameters: [timeperiod(14)],
  wire: (prices, { timeperiod }) => intradayMomentum.of(prices, timeperiod),
});

/** Balance of power: `BOP(open, high, low, close)`. */
export const BOP = talibFunction({
  name: 'BOP',
  group: 'Momentum Indicators',
  definition: 'balanceOfPower',
  inputs: ['open', 'high', 'low', 'close'],
  wire: (prices) => balanceOfPower.of(prices),
});

/** Ultimate oscillator: `ULTOSC(high, low, close, timeperiod1 = 7, timeperiod2 = 14, timeperiod3 = 28)`. */
export const ULTOSC = talibFunction({
  name: 'ULTOSC',
  group: 'Momentum Indicators',
  definition: 'ultimateOscillator',
  inputs: ['high', 'low', 'close'],
  parameters: [bars('timeperiod1', 7, 1), bars('timeperiod2', 14, 1), bars('timeperiod3', 28, 1)],
  wire(prices, { timeperiod1, timeperiod2, timeperiod3 }) {
    const [fast, medium, slow] = [timeperiod1, timeperiod2, timeperiod3].sort((a, b) => a - b);
    return ultimateOscillator.of(prices, { fast, medium, slow });
  },
});

/** Chande momentum oscillator from plain sums: `CMOU(real, timeperiod = 14)`. */
export const CMOU = talibFunction({
  name: 'CMOU',
  group: 'Momentum Indicators',
  definition: 'cmo',
  inputs: ['real'],
  parameters: [timeperiod(14)],
  wire: ({ real }, { timeperiod }) => cmo.of(real, { period: timeperiod, smoothing: 'sum' }),
});

/** Connors RSI: `CRSI(real, timeperiod = 3, streakperiod = 2, rankperiod = 100)`. */
export const CRSI = talibFunction({
  name: 'CRSI',
  group: 'Momentum Indicators',
  definition: 'connorsRsi',
  inputs: ['real'],
  parameters: [timeperiod(3), bars('streakperiod', 2), bars('rankperiod', 100)],
  wire: ({ real }, { timeperiod, streakperiod, rankperiod }) =>
    connorsRsi.of(real, { period: timeperiod, streakPeriod: streakperiod, rankPeriod: rankperiod }),
});

/** Derivative oscillator: `DOSC(real, timeperiod = 14, firstperiod = 5, secondperiod = 3, signalperiod = 9)`. */
export const DOSC = talibFunction({
  name: 'DOSC',
  group: 'Momentum Indicators',
  definition: 'derivativeOscillator',
  inputs: ['real'],
  parameters: [timeperiod(14), bars('firstperiod', 5), bars('secondperiod', 3), bars('signalperiod', 9)],
  wire: ({ real }, { timeperiod, firstperiod, secondperiod, signalperiod }) =>
    derivativeOscillator.of(real, {
      period: timeperiod,
      smoothing: firstperiod,
      secondSmoothing: secondperiod,
      signal: signalperiod,
    }),
});
