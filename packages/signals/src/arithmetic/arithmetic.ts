import type { Formula } from '../core/formula.ts';
import type { Recent } from '../core/recent.ts';
import type { ValueReader } from './value-reader.ts';

/** The sum of a window, full or not, and its sum with weights 1, 2, 3 and so on from the oldest value. */
export interface WeightedSums<T> {
  readonly sum: T;
  readonly weighted: T;
  push(x: T, replace: boolean): void;
}

/**
 * All that a formula may do with its numbers, so that it is written once for `Big` and for `number`. Once both have
 * passed through a formula, each number that an operation returns is boxed. That is why loops are operations too.
 */
export interface Arithmetic<T> extends ValueReader<T> {
  readonly zero: T;
  /** A constant of a formula, by its decimal digits. */
  of(constant: number): T;

  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  /** The size of a - b. */
  distance(a: T, b: T): T;
  larger(a: T, b: T): T;
  smaller(a: T, b: T): T;
  isAbove(a: T, b: T): boolean;
  equals(a: T, b: T): boolean;
  /** The sign of a - b. */
  compare(a: T, b: T): number;
  /** The sum of each weight times its value, from the newest. */
  weigh(values: Recent<T>, weights: readonly T[]): T;

  /** a / b, or 0 when b is 0. */
  divide(a: T, b: T): T;
  /** 100 * a / b, or 0 when b is 0. */
  percent(a: T, b: T): T;
  /** The square root of total / count, or 0 when count is 0. */
  rootMean(total: T, count: number): T;
  /** Moves `level` towards `x` by the fraction part / whole. */
  smooth(level: T, x: T, part: T, whole: T): T;
  /** Keeps the digits of a recursive state from growing. */
  round(a: T): T;

  /** The mean of the first `interval` values, as the seed of a recursion. It is given no more than that. */
  seedMean(interval: number): Formula<T, T>;
  windowMean(interval: number): Formula<T, T>;
  windowMax(interval: number): Formula<T, T>;
  windowMin(interval: number): Formula<T, T>;
  windowSums(interval: number): WeightedSums<T>;
}
