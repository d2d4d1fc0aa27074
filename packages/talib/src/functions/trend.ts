import { choppiness, correlationTrend, efficiencyRatio, ichimoku, vhf, vortex } from '@windrow/indicators';
import { bars, timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';

/** Choppiness index: `CHOP(high, low, close, timeperiod = 14)`. */
export const CHOP = talibFunction({
  name: 'CHOP',
  group: 'Momentum Indicators',
  definition: 'choppiness',
  inputs: ['high', 'low', 'close'],
  parameters: [timeperiod(14)],
  wire: (prices, { timeperiod }) => choppiness.of(prices, { period: timeperiod, extremes: 'highLow' }),
});

/** Choppiness index with true highs and lows: `CHOPTR(high, low, close, timeperiod = 14)`. */
export const CHOPTR = talibFunction({
  name: 'CHOPTR',
  group: 'Momentum Indicators',
  definition: 'choppiness',
  inputs: ['high', 'low', 'close'],
  parameters: [timeperiod(14)],
  wire: (prices, { timeperiod }) => choppiness.of(prices, timeperiod),
});

/** Correlation trend indicator: `CTI(real, timeperiod = 20)`. */
export const CTI = talibFunction({
  name: 'CTI',
  group: 'Momentum Indicators',
  definition: 'correlationTrend',
  inputs: ['real'],
  parameters: [timeperiod(20)],
  wire: ({ real }, { timeperiod }) => correlationTrend.of(real, timeperiod),
});

/** Kaufman's efficiency ratio: `ER(real, timeperiod = 10)`. */
export const ER = talibFunction({
  name: 'ER',
  group: 'Momentum Indicators',
  definition: 'efficiencyRatio',
  inputs: ['real'],
  parameters: [timeperiod(10)],
  wire: ({ real }, { timeperiod }) => efficiencyRatio.of(real, timeperiod),
});

/** Vertical horizontal filter: `VHF(real, timeperiod = 28)`. */
export const VHF = talibFunction({
  name: 'VHF',
  group: 'Momentum Indicators',
  definition: 'vhf',
  inputs: ['real'],
  parameters: [timeperiod(28)],
  wire: ({ real }, { timeperiod }) => vhf.of(real, timeperiod),
});

/** Vortex indicator: `VORTEX(high, low, close, timeperiod = 14)` gives `[plusvi, minusvi]`. */
export const VORTEX = talibFunction({
  name: 'VORTEX',
  group: 'Momentum Indicators',
  definition: 'vortex',
  inputs: ['high', 'low', 'close'],
  parameters: [timeperiod(14, 1)],
  outputs: ['plusvi', 'minusvi'],
  wire(prices, { timeperiod }) {
    const { plus, minus } = vortex.of(prices, timeperiod);
    return [plus, minus];
  },
});

/**
 * Ichimoku cloud, unshifted: `ICHIMOKU(high, low, tenkanperiod = 9, kijunperiod = 26, senkoubperiod = 52)` gives
 * `[tenkansen, kijunsen, senkouspana, senkouspanb]`.
 */
export const ICHIMOKU = talibFunction({
  name: 'ICHIMOKU',
  group: 'Overlap Studies',
  definition: 'ichimoku',
  inputs: ['high', 'low'],
  parameters: [bars('tenkanperiod', 9), bars('kijunperiod', 26), bars('senkoubperiod', 52)],
  outputs: ['tenkansen', 'kijunsen', 'senkouspana', 'senkouspanb'],
  wire({ high, low }, { tenkanperiod, kijunperiod, senkoubperiod }) {
    const periods = { conversionPeriod: tenkanperiod, period: kijunperiod, spanBPeriod: senkoubperiod };
    // Only the lagging line reads the close, and TA-Lib has neither.
    const { conversion, base, spanA, spanB } = ichimoku.of({ high, low, close: low }, periods);
    return [conversion, base, spanA, spanB];
  },
});
