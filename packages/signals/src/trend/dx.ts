import type Big from 'big.js';
import { FasterWSMA, WSMA } from '../averages/wsma.ts';
import { DecimalSeries, NumberSeries } from '../core/built-in.ts';
import { type HighLow, type HighLowClose, readHighLowClose } from '../core/candles.ts';
import { Carry } from '../core/carry.ts';
import type { Formula } from '../core/formula.ts';
import type { AverageClass } from '../core/parts.ts';
import { RUN } from '../core/run.ts';
import type { FasterMovingAverageTypes, MovingAverageTypes } from '../core/series.ts';
import type { Setup } from '../core/setup.ts';
import { atr } from '../volatility/atr.ts';

/** The smoothed moves down and up as fractions of the average true range. */
export interface Directions<T> {
  mdi(): T | undefined;
  pdi(): T | undefined;
}

export function dx<T>(
  setup: Setup<T>,
  interval: number,
  Smoothing: AverageClass<T>,
): Formula<HighLowClose<T>, T> & Directions<T> {
  const { math } = setup;
  const { zero } = math;
  const ranges = atr(setup, interval, Smoothing);
  const [ups, downs] = [setup.smoothing(Smoothing, interval), setup.smoothing(Smoothing, interval)];
  const candles = new Carry<HighLow<T> | null>(null);
  const state = new Carry<{ up: T; down: T; range: T; index: T } | null>(null);
  // A tie counts for both sides.
  const counted = (move: T, other: T) => (math.isAbove(zero, move) || math.isAbove(other, move) ? zero : move);
  return {
    required: Math.max(2, ups.required),
    read: readHighLowClose,
    pdi: () => (state.now ? math.divide(state.now.up, state.now.range) : undefined),
    mdi: () => (state.now ? math.divide(state.now.down, state.now.range) : undefined),
    step(candle, replace) {
      const previous = candles.swap(candle, replace);
      const before = state.open(replace);
      const rise = previous ? math.subtract(candle.high, previous.high) : zero;
      const fall = previous ? math.subtract(previous.low, candle.low) : zero;
      const range = ranges.step(candle, replace);
      const up = ups.step(counted(rise, fall), replace);
      const down = downs.step(counted(fall, rise), replace);
      if (!previous || range === null || up === null || down === null) return null;
      // Without a move the ratio stays, even once both averages have faded below the last decimal place.
      const stays = before && !math.isAbove(rise, zero) && !math.isAbove(fall, zero) && ups.fades;
      const index = stays ? before.index : math.percent(math.distance(up, down), math.add(up, down));
      state.now = { up, down, range, index };
      return index;
    },
  };
}

/** Directional movement index: 100 * abs(pdi - mdi) / (pdi + mdi), or 0 when nothing moves. */
export class DX extends DecimalSeries<HighLowClose, Directions<Big>> {
  constructor(
    readonly interval: number,
    Smoothing: MovingAverageTypes = WSMA,
  ) {
    super((setup) => dx(setup, interval, Smoothing));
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

/** {@link DX} in numbers. */
export class FasterDX extends NumberSeries<HighLowClose<number>, Directions<number>> {
  constructor(
    readonly interval: number,
    Smoothing: FasterMovingAverageTypes = FasterWSMA,
  ) {
    super((setup) => dx(setup, interval, Smoothing));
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
