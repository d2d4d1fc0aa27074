import type Big from 'big.js';
import type { BigSource } from 'big.js';
import { decimals } from '../arithmetic/decimals.ts';
import { numbers } from '../arithmetic/numbers.ts';
import { Composite } from '../core/built-in.ts';
import type { Formula } from '../core/formula.ts';
import { RUN } from '../core/run.ts';
import type { Setup } from '../core/setup.ts';

interface Extremes<T> {
  highest: T;
  lowest: T;
}

export type PeriodResult = Extremes<Big>;
export type FasterPeriodResult = Extremes<number>;

export function period<T>(setup: Setup<T>, interval: number): Formula<T, Extremes<T>> {
  const [highs, lows] = [setup.math.windowMax(setup.interval(interval)), setup.math.windowMin(interval)];
  return {
    required: interval,
    shows: interval,
    step(value, replace) {
      const highest = highs.step(value, replace);
      const lowest = lows.step(value, replace);
      return highest === null || lowest === null ? null : { highest, lowest };
    },
  };
}

class Range<T, Input> extends Composite<T, Extremes<T>, Input> {
  /** The highest value of the window, once it is full. */
  get highest(): T | undefined {
    return this.result?.highest;
  }

  /** The lowest value of the window, once it is full. */
  get lowest(): T | undefined {
    return this.result?.lowest;
  }

  /** The window, oldest first. */
  get values(): T[] {
    return this[RUN].inputs();
  }
}

/** The highest and lowest of the last `interval` values. */
export class Period extends Range<Big, BigSource> {
  constructor(readonly interval: number) {
    super(decimals, (setup) => period(setup, interval));
  }
}

/** {@link Period} in numbers. */
export class FasterPeriod extends Range<number, number> {
  constructor(readonly interval: number) {
    super(numbers, (setup) => period(setup, interval));
  }
}
