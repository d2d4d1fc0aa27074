import type Big from 'big.js';
import type { BigSource } from 'big.js';
import { decimals } from '../arithmetic/decimals.ts';
import { numbers } from '../arithmetic/numbers.ts';
import type { DEMA, FasterDEMA } from '../averages/dema.ts';
import type { Pair } from '../averages/dma.ts';
import type { EMA, FasterEMA } from '../averages/ema.ts';
import { Composite } from '../core/built-in.ts';
import { checkObject } from '../core/checks.ts';
import type { Formula } from '../core/formula.ts';
import { driverOf, type Part } from '../core/parts.ts';
import { RUN } from '../core/run.ts';
import type { Setup } from '../core/setup.ts';

interface Lines<T> {
  histogram: T;
  macd: T;
  signal: T;
}

type Averages<Average> = Pair<Average> & { signal: Average };

export type MACDResult = Lines<Big>;
export type FasterMACDResult = Lines<number>;

export interface MACDConfig {
  /** The class of all three averages: EMA or DEMA. */
  indicator: new (
    interval: number,
  ) => EMA | DEMA;
  longInterval: number;
  shortInterval: number;
  signalInterval: number;
}

function macd<T, Average extends Part<T, T> & { interval: number }>(
  setup: Setup<T>,
  averages: Averages<Average>,
): Formula<T, Lines<T>> & Averages<Average> {
  const { math } = setup;
  const [fast, slow, smoothed] = (['short', 'long', 'signal'] as const).map((key) =>
    driverOf<T, T>(setup.part(averages[key], key)),
  );
  const required = averages.long.interval;
  let seen = 0;
  return {
    ...averages,
    required,
    shows: required,
    hasFurtherState: true,
    step(price, replace) {
      if (!replace) seen++;
      const short = fast.update(price, replace) ?? null;
      const long = slow.update(price, replace) ?? null;
      if (seen < required || short === null || long === null) return null;
      const macd = math.subtract(short, long);
      const signal = smoothed.update(macd, replace) ?? null;
      return signal === null ? null : { histogram: math.subtract(macd, signal), macd, signal };
    },
  };
}

function averagesOf(setup: Setup<Big>, config: MACDConfig): Averages<EMA | DEMA> {
  const { indicator } = checkObject(setup.name, 'config', config);
  const make = (key: Exclude<keyof MACDConfig, 'indicator'>) =>
    setup.make('indicator', indicator, setup.interval(config[key], key));
  return { short: make('shortInterval'), long: make('longInterval'), signal: make('signalInterval') };
}

/** Moving average convergence divergence: the short minus the long average. The signal starts from its first value. */
export class MACD extends Composite<Big, MACDResult, BigSource, Averages<EMA | DEMA>> {
  readonly short: EMA | DEMA = this[RUN].formula.short;
  readonly long: EMA | DEMA = this[RUN].formula.long;
  readonly signal: EMA | DEMA = this[RUN].formula.signal;

  constructor(config: MACDConfig) {
    super(decimals, (setup) => macd(setup, averagesOf(setup, config)));
  }

  /** The latest prices, oldest first. */
  get prices(): BigSource[] {
    return this[RUN].inputs();
  }
}

/** {@link MACD} in numbers. It takes its three averages ready made. */
export class FasterMACD extends Composite<number, FasterMACDResult, number> {
  constructor(
    readonly short: FasterEMA | FasterDEMA,
    readonly long: FasterEMA | FasterDEMA,
    readonly signal: FasterEMA | FasterDEMA,
  ) {
    super(numbers, (setup) => macd(setup, { short, long, signal }));
  }

  /** The latest prices, oldest first. */
  get prices(): number[] {
    return this[RUN].inputs();
  }
}
