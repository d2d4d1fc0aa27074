import { warmStep } from '@windrow/rolling/operators';
import { Carry } from '../core/carry.ts';
import type { Formula } from '../core/formula.ts';
import { Recent } from '../core/recent.ts';
import type { WeightedSums } from './arithmetic.ts';

/** The engine's seed for smoothing. A stream would take longer to make than to run. */
export function numberSeed(interval: number): Formula<number, number> {
  const mean = new Carry(0);
  return {
    required: interval,
    step(x, replace) {
      const before = mean.open(replace);
      mean.now = warmStep(before, x, 0, mean.count - 1, interval);
      return mean.count < interval ? null : mean.now;
    },
  };
}

/** Sums that start with the first value, where the engine's wait for a full window. They are taken afresh each time. */
export class NumberSums implements WeightedSums<number> {
  private readonly values: Recent<number>;
  sum = 0;
  weighted = 0;

  constructor(interval: number) {
    this.values = new Recent(interval);
  }

  push(x: number, replace: boolean): void {
    const values = this.values;
    values.push(x, replace);
    let sum = 0;
    let weighted = 0;
    // Summing the running sums from the newest value counts each value once for every value that is as old or older.
    for (let k = 0; k < values.length; k++) {
      sum += values.back(k);
      weighted += sum;
    }
    this.sum = sum;
    this.weighted = weighted;
  }
}
