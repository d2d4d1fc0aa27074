import { refuse } from '@windrow/core-empty/internal';
import { DecimalSeries, NumberSeries } from '../core/built-in.ts';
import type { Formula } from '../core/formula.ts';
import { driverOf, fromPart, type Part } from '../core/parts.ts';
import type { Setup } from '../core/setup.ts';
import type { Bands } from './bands.ts';
import type { BollingerBands, FasterBollingerBands } from './bollinger-bands.ts';

function width<T>(setup: Setup<T>, bands: NoInfer<Part<T, Bands<T>>> & { deviationMultiplier: number }): Formula<T, T> {
  const { math, name } = setup;
  if (!('deviationMultiplier' in setup.part(bands, 'bollingerBands')))
    refuse(name, 'bollingerBands', 'Bollinger bands', bands);
  const driver = driverOf(bands);
  return {
    required: fromPart(bands).required,
    step(price, replace) {
      const result = driver.update(price, replace);
      return result ? math.divide(math.subtract(result.upper, result.lower), result.middle) : null;
    },
  };
}

/** (upper - lower) / middle of the bands that it is given and feeds. A middle of 0 gives 0. */
export class BollingerBandsWidth extends DecimalSeries {
  constructor(readonly bollingerBands: BollingerBands) {
    super((setup) => width(setup, bollingerBands));
  }
}

/** {@link BollingerBandsWidth} in numbers. */
export class FasterBollingerBandsWidth extends NumberSeries {
  constructor(readonly bollingerBands: FasterBollingerBands) {
    super((setup) => width(setup, bollingerBands));
  }
}
