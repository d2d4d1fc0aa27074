import { atr, donchian, ema, squeeze, typicalPrice } from '@windrow/indicators';
import { mix, multiply } from '@windrow/rolling/operators';
import { seededTogether } from '../conventions.ts';
import { bars, maType, real, timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';
import { averageOf } from '../ma-type.ts';

/** Donchian channels: `DONCHIAN(high, low, timeperiod = 20)` gives `[upperband, middleband, lowerband]`. */
export const DONCHIAN = talibFunction({
  name: 'DONCHIAN',
  group: 'Overlap Studies',
  definition: 'donchian',
  inputs: ['high', 'low'],
  parameters: [timeperiod(20)],
  outputs: ['upperband', 'middleband', 'lowerband'],
  wire(prices, { timeperiod }) {
    const { upper, middle, lower } = donchian.of(prices, timeperiod);
    return [upper, middle, lower];
  },
});

/**
 * Keltner channels: `KC(high, low, close, timeperiod = 20, atrperiod = 10, nbdev = 2)` gives `[upperband, middleband,
 * lowerband]`.
 */
export const KC = talibFunction({
  name: 'KC',
  group: 'Overlap Studies',
  definition: 'keltner',
  inputs: ['high', 'low', 'close'],
  parameters: [timeperiod(20), bars('atrperiod', 10, 1), real('nbdev', 2, 'ATRs from the middle to each band')],
  outputs: ['upperband', 'middleband', 'lowerband'],
  wire(prices, { timeperiod, atrperiod, nbdev }) {
    const [middle, range] = seededTogether(prices, [
      (late) => ema.of(typicalPrice.of(late), timeperiod),
      (late) => atr.of(late, atrperiod),
    ]);
    return [mix(middle, 1, range, nbdev), middle, mix(middle, 1, range, -nbdev)];
  },
});

/**
 * Moving average envelope: `MAENV(real, timeperiod = 20, percentup = 10, percentdn = 10, matype = 0)` gives
 * `[upperband, middleband, lowerband]`.
 */
export const MAENV = talibFunction({
  name: 'MAENV',
  group: 'Overlap Studies',
  definition: 'envelope',
  inputs: ['real'],
  parameters: [
    timeperiod(20, 1),
    real('percentup', 10, 'Percent up to the upper band'),
    real('percentdn', 10, 'Percent down to the lower band'),
    maType('matype'),
  ],
  outputs: ['upperband', 'middleband', 'lowerband'],
  wire({ real }, { timeperiod, percentup, percentdn, matype }) {
    const middle = averageOf(real, timeperiod, matype);
    return [multiply(middle, 1 + percentup / 100), middle, multiply(middle, 1 - percentdn / 100)];
  },
});

/**
 * Squeeze momentum and level: `SQZMOM(high, low, close, bbperiod = 20, nbdev = 2, kcperiod = 20, factorwide = 2,
 * factornormal = 1.5, factornarrow = 1)` gives `[momentum, squeeze]`.
 */
export const SQZMOM = talibFunction({
  name: 'SQZMOM',
  group: 'Momentum Indicators',
  definition: 'squeeze',
  inputs: ['high', 'low', 'close'],
  parameters: [
    bars('bbperiod', 20),
    real('nbdev', 2, 'Deviations to each Bollinger band', { min: 0 }),
    bars('kcperiod', 20),
    real('factorwide', 2, 'True ranges to each band of the wide channels', { min: 0 }),
    real('factornormal', 1.5, 'True ranges to each band of the normal channels', { min: 0 }),
    real('factornarrow', 1, 'True ranges to each band of the narrow channels', { min: 0 }),
  ],
  outputs: ['momentum', 'squeeze'],
  integerOutputs: ['squeeze'],
  wire(prices, { bbperiod, nbdev, kcperiod, factorwide, factornormal, factornarrow }) {
    if (factorwide < factornormal || factornormal < factornarrow) {
      const given = `${factorwide}, ${factornormal} and ${factornarrow}`;
      throw new RangeError(`SQZMOM: factorwide, factornormal and factornarrow must not rise, got ${given}`);
    }
    const { momentum, squeezed } = squeeze.of(prices, {
      period: bbperiod,
      multiplier: nbdev,
      keltnerPeriod: kcperiod,
      wideMultiplier: factorwide,
      keltnerMultiplier: factornormal,
      narrowMultiplier: factornarrow,
      channel: 'simple',
      scale: 'level',
    });
    return [momentum, squeezed];
  },
});
