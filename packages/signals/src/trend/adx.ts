import type Big from 'big.js';
import { FasterWSMA, WSMA } from '../averages/wsma.ts';
import { DecimalSeries, NumberSeries } from '../core/built-in.ts';
import type { HighLowClose } from '../core/candles.ts';
import { chain } from '../core/formula.ts';
import type { AverageClass } from '../core/parts.ts';
import { RUN } from '../core/run.ts';
import type { FasterMovingAverageTypes, MovingAverageTypes } from '../core/series.ts';
import type { Setup } from '../core/setup.ts';
import { type Directions, dx } from './dx.ts';

function adx<T>(setup: Setup<T>, interval: number, Smoothing: AverageClass<T>) {
  const index = dx(setup, interval, Smoothing);
  return { ...index, ...chain(index, setup.smoothing(Smoothing, interval)) };
}

/** Average directional index: the smoothed DX. */
export class ADX extends DecimalSeries<HighLowClose, Directions<Big>> {
  constructor(
    readonly interval: number,
    Smoothing: MovingAverageTypes = WSMA,
  ) {
    super((setup) => adx(setup, interval, Smoothing));
  }

  /** The smoothed move up, as a fraction of the average true range. */
  get pdi(): Big | undefined {
    return this[RUN].extras?.pdi();
  }

  /** The smoothed move down, as a fraction of the average true range. */
  get mdi(): Big | undefined {
    return this[RUN].extras?.mdi();
  }
}

/** {@link ADX} in numbers. */
export class FasterADX extends NumberSeries<HighLowClose<number>, Directions<number>> {
  constructor(
    readonly interval: number,
    Smoothing: FasterMovingAverageTypes = FasterWSMA,
  ) {
    super((setup) => adx(setup, interval, Smoothing));
  }

  /** The smoothed move up, as a fraction of the average true range. */
  get pdi(): number | undefined {
    return this[RUN].extras?.pdi();
  }

  /** The smoothed move down, as a fraction of the average true range. */
  get mdi(): number | undefined {
    return this[RUN].extras?.mdi();
  }
}
