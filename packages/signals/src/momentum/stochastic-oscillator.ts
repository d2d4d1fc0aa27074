import type Big from 'big.js';
import { decimals } from '../arithmetic/decimals.ts';
import { numbers } from '../arithmetic/numbers.ts';
import { Composite } from '../core/built-in.ts';
import { type HighLowClose, readHighLowClose } from '../core/candles.ts';
import type { Formula } from '../core/formula.ts';
import { RUN } from '../core/run.ts';
import type { Setup } from '../core/setup.ts';

interface Lines<T> {
  stochD: T;
  stochK: T;
}

export type StochasticResult = Lines<Big>;
export type FasterStochasticResult = Lines<number>;

function stochastic<T>(setup: Setup<T>, n: number, m: number, p: number): Formula<HighLowClose<T>, Lines<T>> {
  const { math } = setup;
  const one = math.of(1);
  const [highs, lows] = [math.windowMax(setup.interval(n, 'n')), math.windowMin(n)];
  const [k, d] = [math.windowMean(setup.interval(m, 'm')), math.windowMean(setup.interval(p, 'p'))];
  return {
    required: n + m + p - 2,
    shows: n,
    hasFurtherState: true,
    read: readHighLowClose,
    step({ high, low, close }, replace) {
      const highest = highs.step(high, replace);
      const lowest = lows.step(low, replace);
      if (highest === null || lowest === null) return null;
      const range = math.equals(highest, lowest) ? one : math.subtract(highest, lowest);
      const stochK = k.step(math.percent(math.subtract(close, lowest), range), replace);
      if (stochK === null) return null;
      const stochD = d.step(stochK, replace);
      return stochD === null ? null : { stochD, stochK };
    },
  };
}

/**
 * Where the close lies in the range of `n` candles, from 0 to 100; a range of 0 counts as 1. `stochK` is the mean of
 * `m` such values, and `stochD` the mean of `p` of those.
 */
export class StochasticOscillator extends Composite<Big, StochasticResult, HighLowClose> {
  constructor(
    readonly n: number,
    readonly m: number,
    readonly p: number,
  ) {
    super(decimals, (setup) => stochastic(setup, n, m, p));
  }
}

/** {@link StochasticOscillator} in numbers. */
export class FasterStochasticOscillator extends Composite<number, FasterStochasticResult, HighLowClose<number>> {
  constructor(
    readonly n: number,
    readonly m: number,
    readonly p: number,
  ) {
    super(numbers, (setup) => stochastic(setup, n, m, p));
  }

  /** The latest `n` candles, oldest first. */
  get candles(): HighLowClose<number>[] {
    return this[RUN].inputs();
  }
}
