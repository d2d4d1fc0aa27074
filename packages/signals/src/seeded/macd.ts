import { refuse } from '@windrow/core-empty/internal';
import type Big from 'big.js';
import type { BigSource } from 'big.js';
import type { Arithmetic } from '../arithmetic/arithmetic.ts';
import { decimals } from '../arithmetic/decimals.ts';
import { numbers } from '../arithmetic/numbers.ts';
import { readPrice } from '../core/candles.ts';
import { checkInterval } from '../core/checks.ts';
import { mean } from '../utilities/average.ts';
import { readValues } from '../utilities/read-values.ts';
import { BigEMA, EMA, readSmoothing, type SeededEMA } from './ema.ts';

/** The two averages, and `result`: short - long. */
export interface MACDResults<T = number> {
  long: T;
  short: T;
  result: T;
}

export type BigMACDResults = MACDResults<Big>;

export type EMAClass<T, Input> = new (
  periods: number,
  sma: Input | T,
  smoothing?: Input | T | null,
) => SeededEMA<T, Input | T>;

export class SeededMACD<T, Input> {
  private readonly math: Arithmetic<T>;
  private readonly Average: EMAClass<T, Input>;

  constructor(
    math: Arithmetic<T>,
    Average: EMAClass<T, Input>,
    readonly long: SeededEMA<T, Input | T>,
    readonly short: SeededEMA<T, Input | T>,
  ) {
    for (const [subject, average] of Object.entries<unknown>({ long, short })) {
      if (!(average instanceof Average)) refuse(new.target.name, subject, `an instance of ${Average.name}`, average);
    }
    this.math = math;
    this.Average = Average;
  }

  /** Advances both averages by a price. */
  calculate(next: Input | T): MACDResults<T> {
    const price = readPrice(this.math, next, this.constructor.name);
    const long = this.long.calculate(price);
    const short = this.short.calculate(price);
    return { long, short, result: this.math.subtract(short, long) };
  }

  /**
   * Advances through the prices `next`, and makes a signal EMA of period `next.length + 1`. Its seed, `signalResult`,
   * is the mean of `firstMACDResult` and the results of those prices.
   */
  signalEMA(firstMACDResult: Input | T, next: readonly (Input | T)[], smoothing?: Input | T | null) {
    const math = this.math;
    const caller = `${this.constructor.name}.signalEMA`;
    const first = math.read(firstMACDResult, caller, 'firstMACDResult');
    const prices = readValues(math, caller, next, 'next');
    const periods = checkInterval(caller, 'next.length + 1', prices.length + 1);
    const weight = readSmoothing(math, caller, periods, smoothing);

    const macdResults = prices.map((price) => this.calculate(price));
    const signalResult = mean(math, [first, ...macdResults.map(({ result }) => result)]);
    return { signalEMA: new this.Average(periods, signalResult, weight), signalResult, macdResults };
  }
}

/** The difference of two EMAs, which it shares with the caller. The long one comes first. */
export class MACD extends SeededMACD<number, number> {
  constructor(long: EMA, short: EMA) {
    super(numbers, EMA, long, short);
  }
}

/** {@link MACD} in decimals. */
export class BigMACD extends SeededMACD<Big, BigSource> {
  constructor(long: BigEMA, short: BigEMA) {
    super(decimals, BigEMA, long, short);
  }
}
