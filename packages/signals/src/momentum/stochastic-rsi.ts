import { FasterSMA, SMA } from '../averages/sma.ts';
import { FasterWSMA, WSMA } from '../averages/wsma.ts';
import { DecimalSeries, NumberSeries } from '../core/built-in.ts';
import { checkObject } from '../core/checks.ts';
import { chain, type Formula } from '../core/formula.ts';
import { type AverageClass, feedSometimes, type Part } from '../core/parts.ts';
import type {
  FasterMovingAverage,
  FasterMovingAverageTypes,
  MovingAverage,
  MovingAverageTypes,
} from '../core/series.ts';
import type { Setup } from '../core/setup.ts';
import { period } from '../volatility/period.ts';
import { rsi } from './rsi.ts';

export interface Smoothings<Average> {
  readonly k: Average;
  readonly d: Average;
}

function stochasticRsi<T>(
  setup: Setup<T>,
  interval: number,
  Smoothing: AverageClass<T>,
  smoothing: Smoothings<NoInfer<Part<T, T>>>,
): Formula<T, T> {
  const { math } = setup;
  const hundred = math.of(100);
  const { k, d } = checkObject(setup.name, 'smoothing', smoothing);
  const [feedK, feedD] = [setup.part(k, 'smoothing.k'), setup.part(d, 'smoothing.d')].map(feedSometimes);
  const index = rsi(setup, interval, Smoothing);
  const range = period(setup, interval);
  return chain(index, {
    required: interval,
    step(value, replace) {
      const extremes = range.step(value, replace);
      if (extremes === null) return null;
      const { highest, lowest } = extremes;
      const isFlat = math.equals(highest, lowest);
      const place = isFlat ? null : math.divide(math.subtract(value, lowest), math.subtract(highest, lowest));
      feedD(feedK(place, replace), replace);
      return place ?? hundred;
    },
  });
}

/**
 * Where the RSI lies in its range over `interval` values, from 0 to 1. `smoothing.k` averages the result and
 * `smoothing.d` averages that. A flat range gives 100, as in trading-signals, and feeds neither.
 */
export class StochasticRSI extends DecimalSeries {
  constructor(
    readonly interval: number,
    Smoothing: MovingAverageTypes = WSMA,
    readonly smoothing: Smoothings<MovingAverage> = { d: new SMA(3), k: new SMA(3) },
  ) {
    super((setup) => stochasticRsi(setup, interval, Smoothing, smoothing));
  }
}

/** {@link StochasticRSI} in numbers. */
export class FasterStochasticRSI extends NumberSeries {
  constructor(
    readonly interval: number,
    Smoothing: FasterMovingAverageTypes = FasterWSMA,
    readonly smoothing: Smoothings<FasterMovingAverage> = { d: new FasterSMA(3), k: new FasterSMA(3) },
  ) {
    super((setup) => stochasticRsi(setup, interval, Smoothing, smoothing));
  }
}
