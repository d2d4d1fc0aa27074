import { refuse } from '@windrow/core-empty/internal';
import type Big from 'big.js';
import type { BigSource } from 'big.js';
import type { Arithmetic } from '../arithmetic/arithmetic.ts';
import { decimals } from '../arithmetic/decimals.ts';
import { numbers } from '../arithmetic/numbers.ts';
import { readPrice } from '../core/candles.ts';
import { checkInterval } from '../core/checks.ts';
import { DEFAULT_EMA_SMOOTHING } from './constants.ts';

/** The smoothing to use: the default for 0 or none, and never one that makes the weight more than 1. */
export function readSmoothing<T>(math: Arithmetic<T>, caller: string, periods: number, given: unknown): T {
  const smoothing = math.read(given ?? 0, caller, 'smoothing');
  if (math.isAbove(math.zero, smoothing) || math.isAbove(smoothing, math.of(periods + 1))) {
    refuse(caller, 'smoothing', `from 0 to ${periods + 1}`, given, RangeError);
  }
  return math.equals(smoothing, math.zero) ? math.of(DEFAULT_EMA_SMOOTHING) : smoothing;
}

export class SeededEMA<T, Input> {
  private readonly math: Arithmetic<T>;
  private readonly part: T;
  private readonly whole: T;
  private latest: T;

  constructor(math: Arithmetic<T>, periods: number, sma: Input, smoothing?: Input | null) {
    const { name } = new.target;
    this.math = math;
    this.whole = math.of(checkInterval(name, 'periods', periods) + 1);
    this.part = readSmoothing(math, name, periods, smoothing);
    this.latest = math.read(sma, name, 'sma');
  }

  /** The latest value: at first, the seed. */
  get result(): T {
    return this.latest;
  }

  /** Takes a price and returns the average. */
  calculate(next: Input): T {
    const price = readPrice(this.math, next, this.constructor.name);
    this.latest = this.math.smooth(this.latest, price, this.part, this.whole);
    return this.latest;
  }
}

/** An exponential moving average that starts from `sma`, with weight smoothing / (periods + 1). 0 or none means 2. */
export class EMA extends SeededEMA<number, number> {
  constructor(periods: number, sma: number, smoothing?: number | null) {
    super(numbers, periods, sma, smoothing);
  }
}

/** {@link EMA} in decimals. */
export class BigEMA extends SeededEMA<Big, BigSource> {
  constructor(periods: number, sma: BigSource, smoothing?: BigSource | null) {
    super(decimals, periods, sma, smoothing);
  }
}
