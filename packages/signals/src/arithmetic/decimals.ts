import Big from 'big.js';
import type { Formula } from '../core/formula.ts';
import type { Recent } from '../core/recent.ts';
import type { Arithmetic, WeightedSums } from './arithmetic.ts';
import { decimalRootMean } from './decimal-root-mean.ts';
import { DecimalSums, decimalExtreme, WeightedDecimalSums } from './decimal-windows.ts';
import { decimal, readDecimal } from './read-decimal.ts';

class Decimals implements Arithmetic<Big> {
  readonly zero = decimal(0);
  private readonly hundred = decimal(100);

  of(constant: number): Big {
    return decimal(constant);
  }
  read(value: unknown, caller: string, subject: string): Big {
    return readDecimal(value, caller, subject);
  }
  add(a: Big, b: Big): Big {
    return a.plus(b);
  }
  subtract(a: Big, b: Big): Big {
    return a.minus(b);
  }
  multiply(a: Big, b: Big): Big {
    return a.times(b);
  }
  distance(a: Big, b: Big): Big {
    return a.minus(b).abs();
  }
  larger(a: Big, b: Big): Big {
    return b.gt(a) ? b : a;
  }
  smaller(a: Big, b: Big): Big {
    return b.lt(a) ? b : a;
  }
  isAbove(a: Big, b: Big): boolean {
    return a.gt(b);
  }
  equals(a: Big, b: Big): boolean {
    return a.eq(b);
  }
  compare(a: Big, b: Big): number {
    return a.cmp(b);
  }
  weigh(values: Recent<Big>, weights: readonly Big[]): Big {
    return weights.reduce((sum, weight, k) => sum.plus(values.back(k).times(weight)), this.zero);
  }
  divide(a: Big, b: Big): Big {
    return b.eq(this.zero) ? this.zero : a.div(b);
  }
  percent(a: Big, b: Big): Big {
    return this.divide(a.times(this.hundred), b);
  }
  rootMean(total: Big, count: number): Big {
    return count ? decimalRootMean(total, count) : this.zero;
  }
  smooth(level: Big, x: Big, part: Big, whole: Big): Big {
    return level.times(whole.minus(part)).plus(x.times(part)).div(whole);
  }
  round(a: Big): Big {
    return a.round(Big.DP);
  }
  seedMean(interval: number): Formula<Big, Big> {
    return this.windowMean(interval);
  }
  windowMean(interval: number): Formula<Big, Big> {
    const sums = new DecimalSums(interval);
    return { required: interval, step: (x, replace) => (sums.push(x, replace) ? sums.mean : null) };
  }
  windowMax(interval: number): Formula<Big, Big> {
    return decimalExtreme(interval, (a, b) => a.gte(b));
  }
  windowMin(interval: number): Formula<Big, Big> {
    return decimalExtreme(interval, (a, b) => a.lte(b));
  }
  windowSums(interval: number): WeightedSums<Big> {
    return new WeightedDecimalSums(interval);
  }
}

/** Exact sums and products. Divisions, roots and smoothing round once, as `Big.DP` and `Big.RM` say at that time. */
export const decimals: Arithmetic<Big> = /* @__PURE__ */ new Decimals();
