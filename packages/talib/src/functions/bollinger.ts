import type { Line } from '@windrow/engine';
import { bollinger } from '@windrow/indicators';
import { rollingStdDev } from '@windrow/rolling';
import { divide, mix, subtract } from '@windrow/rolling/operators';
import { maType, real, timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';
import { averageOf, kindOf } from '../ma-type.ts';

const bandParameters = (period: number) =>
  [
    timeperiod(period),
    real('nbdevup', 2, 'Deviations up to the upper band'),
    real('nbdevdn', 2, 'Deviations down to the lower band'),
    maType('matype'),
  ] as const;

function bandsOf(
  x: Line,
  { timeperiod, nbdevup, nbdevdn, matype }: Record<'timeperiod' | 'nbdevup' | 'nbdevdn' | 'matype', number>,
): Line[] {
  if (kindOf(matype) === 'sma' && nbdevup === nbdevdn && nbdevup >= 0) {
    const { upper, middle, lower } = bollinger.of(x, { period: timeperiod, multiplier: nbdevup });
    return [upper, middle, lower];
  }
  const middle = averageOf(x, timeperiod, matype);
  const deviation = rollingStdDev.of(x, timeperiod);
  return [mix(middle, 1, deviation, nbdevup), middle, mix(middle, 1, deviation, -nbdevdn)];
}

/**
 * Bollinger bands: `BBANDS(real, timeperiod = 5, nbdevup = 2, nbdevdn = 2, matype = 0)` gives `[upperband, middleband,
 * lowerband]`.
 */
export const BBANDS = talibFunction({
  name: 'BBANDS',
  group: 'Overlap Studies',
  definition: 'bollinger',
  inputs: ['real'],
  parameters: bandParameters(5),
  outputs: ['upperband', 'middleband', 'lowerband'],
  wire: ({ real }, given) => bandsOf(real, given),
});

/** Bollinger bandwidth in percent: `BBW(real, timeperiod = 20, nbdevup = 2, nbdevdn = 2, matype = 0)`. */
export const BBW = talibFunction({
  name: 'BBW',
  group: 'Volatility Indicators',
  definition: 'bollingerWidth',
  inputs: ['real'],
  parameters: bandParameters(20),
  wire({ real }, given) {
    const [upper, middle, lower] = bandsOf(real, given);
    return divide(subtract(upper, lower), middle, 0, 100);
  },
});

/** Bollinger %B: `PERCENTB(real, timeperiod = 20, nbdevup = 2, nbdevdn = 2, matype = 0)`. */
export const PERCENTB = talibFunction({
  name: 'PERCENTB',
  group: 'Volatility Indicators',
  definition: 'percentB',
  inputs: ['real'],
  parameters: bandParameters(20),
  wire({ real }, given) {
    const [upper, , lower] = bandsOf(real, given);
    return divide(subtract(real, lower), subtract(upper, lower), 0.5);
  },
});
