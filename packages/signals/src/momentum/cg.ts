import type Big from 'big.js';
import type { BigSource } from 'big.js';
import { FasterSMA, SMA } from '../averages/sma.ts';
import { DecimalSeries, NumberSeries } from '../core/built-in.ts';
import type { Formula } from '../core/formula.ts';
import { driverOf, type Part } from '../core/parts.ts';
import { RUN } from '../core/run.ts';
import type { Setup } from '../core/setup.ts';

function cg<T, Average extends Part<T, T>>(
  setup: Setup<T>,
  interval: number,
  signalInterval: number,
  Signal: new (interval: number) => Average,
): Formula<T, T> & { signal: Average } {
  const { math } = setup;
  const sums = math.windowSums(setup.interval(interval));
  const signal = setup.make('signal', Signal, setup.interval(signalInterval, 'signalInterval'));
  const averaged = driverOf<T, T>(signal);
  return {
    signal,
    required: signalInterval,
    shows: interval,
    hasFurtherState: true,
    step(price, replace) {
      sums.push(price, replace);
      const { sum, weighted } = sums;
      const centre = math.isAbove(sum, math.zero) ? math.divide(weighted, sum) : math.zero;
      return (averaged.update(centre, replace) ?? null) === null ? null : centre;
    },
  };
}

/**
 * Centre of gravity: sum(i * price) / sum(price) over up to `interval` prices, with i = 1 for the oldest, or 0 when the
 * sum is not positive. It is stable when `signal`, its SMA, is.
 */
export class CG extends DecimalSeries<BigSource, { signal: SMA }> {
  readonly signal: SMA = this[RUN].formula.signal;

  constructor(
    readonly interval: number,
    readonly signalInterval: number,
  ) {
    super((setup) => cg(setup, interval, signalInterval, SMA));
  }

  /** The latest prices, oldest first. */
  get prices(): Big[] {
    return this[RUN].inputs();
  }
}

/** {@link CG} in numbers. */
export class FasterCG extends NumberSeries<number, { signal: FasterSMA }> {
  readonly signal: FasterSMA = this[RUN].formula.signal;

  constructor(
    readonly interval: number,
    readonly signalInterval: number,
  ) {
    super((setup) => cg(setup, interval, signalInterval, FasterSMA));
  }

  /** The latest prices, oldest first. */
  get prices(): number[] {
    return this[RUN].inputs();
  }
}
