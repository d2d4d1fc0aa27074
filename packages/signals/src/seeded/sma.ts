import type Big from 'big.js';
import type { BigSource } from 'big.js';
import type { Arithmetic } from '../arithmetic/arithmetic.ts';
import { decimals } from '../arithmetic/decimals.ts';
import { numbers } from '../arithmetic/numbers.ts';
import { readPrice } from '../core/candles.ts';
import { checkInterval } from '../core/checks.ts';
import type { Formula } from '../core/formula.ts';
import { readSomeValues } from '../utilities/read-values.ts';

class SeededSMA<T, Input> {
  private readonly math: Arithmetic<T>;
  private readonly mean: Formula<T, T>;
  private latest: T;

  constructor(math: Arithmetic<T>, initial: readonly Input[]) {
    const prices = readSomeValues(math, new.target.name, initial, 'initial');
    this.math = math;
    this.mean = math.windowMean(checkInterval(new.target.name, 'the length of initial', prices.length));
    this.latest = math.zero;
    for (const price of prices) this.take(price);
  }

  /** The latest mean: at first, that of the initial prices. */
  get result(): T {
    return this.latest;
  }

  /** Takes a price in place of the oldest and returns the mean. */
  calculate(next: Input): T {
    return this.take(readPrice(this.math, next, this.constructor.name));
  }

  private take(price: T): T {
    this.latest = this.mean.step(price, false) ?? this.latest;
    return this.latest;
  }
}

/** A simple moving average whose period is the number of its initial prices. */
export class SMA extends SeededSMA<number, number> {
  constructor(initial: readonly number[]) {
    super(numbers, initial);
  }
}

/** {@link SMA} in decimals. */
export class BigSMA extends SeededSMA<Big, BigSource> {
  constructor(initial: readonly BigSource[]) {
    super(decimals, initial);
  }
}
