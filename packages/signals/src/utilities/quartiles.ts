import { refuse } from '@windrow/core-empty/internal';
import type Big from 'big.js';
import type { BigSource } from 'big.js';
import type { Arithmetic } from '../arithmetic/arithmetic.ts';
import { decimals } from '../arithmetic/decimals.ts';
import { numbers } from '../arithmetic/numbers.ts';
import { readSomeValues } from './read-values.ts';

/** The median of `count` sorted values from index `from`. */
function medianOf<T>(math: Arithmetic<T>, sorted: T[], from: number, count: number): T {
  const middle = from + (count >> 1);
  return count % 2 ? sorted[middle] : math.divide(math.add(sorted[middle - 1], sorted[middle]), math.of(2));
}

/** The halves leave out the middle value of an odd number, unless that is the only one. */
const halfOf = ({ length }: unknown[]) => length >> 1 || 1;

export const lowerQuartile = <T>(math: Arithmetic<T>, sorted: T[]): T => medianOf(math, sorted, 0, halfOf(sorted));

export const upperQuartile = <T>(math: Arithmetic<T>, sorted: T[]): T =>
  medianOf(math, sorted, sorted.length - halfOf(sorted), halfOf(sorted));

function quantile<T>(math: Arithmetic<T>, caller: string, values: Iterable<unknown>, q: number): T {
  if (typeof q !== 'number') refuse(caller, 'q', 'a number', q);
  if (!(q >= 0 && q <= 1)) refuse(caller, 'q', 'from 0 to 1', q, RangeError);
  const sorted = readSomeValues(math, caller, values).sort((a, b) => math.compare(a, b));
  if (q === 0.25) return lowerQuartile(math, sorted);
  if (q === 0.5) return medianOf(math, sorted, 0, sorted.length);
  if (q === 0.75) return upperQuartile(math, sorted);
  const last = sorted.length - 1;
  const index = Math.floor(last * q);
  const fraction = math.subtract(math.multiply(math.of(last), math.of(q)), math.of(index));
  const gap = math.subtract(sorted[Math.min(index + 1, last)], sorted[index]);
  return math.add(sorted[index], math.multiply(gap, fraction));
}

/** The median of one or more values, in any order. */
export const getMedian = (values: readonly BigSource[]): Big => quantile(decimals, 'getMedian', values, 0.5);

/** {@link getMedian} in numbers. */
export const getFasterMedian = (values: readonly number[]): number => quantile(numbers, 'getFasterMedian', values, 0.5);

/** For `q` 0.25 and 0.75, the median of the lower or upper half. Any other `q` from 0 to 1 interpolates linearly. */
export const getQuartile = (values: readonly BigSource[], q: number): Big =>
  quantile(decimals, 'getQuartile', values, q);

/** {@link getQuartile} in numbers. */
export const getFasterQuartile = (values: readonly number[], q: number): number =>
  quantile(numbers, 'getFasterQuartile', values, q);
