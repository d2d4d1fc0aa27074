import { readNumber } from '@windrow/core-empty';
import { refuse } from '@windrow/core-empty/internal';
import { rollingMax, rollingMean, rollingMin } from '@windrow/rolling';
import { smoothStep } from '@windrow/rolling/operators';
import { type Formula, fromStream } from '../core/formula.ts';
import type { Recent } from '../core/recent.ts';
import type { Arithmetic, WeightedSums } from './arithmetic.ts';
import { NumberSums, numberSeed } from './number-windows.ts';

function readOther(value: unknown, caller: string, subject: string): number {
  const isNumeric = typeof value === 'string' || typeof value === 'bigint';
  const read = isNumeric ? readNumber(value, `${caller}: ${subject}`) : NaN;
  return Number.isNaN(read) ? refuse(caller, subject, 'a number', value) : read;
}

// A class, because calls through two prototypes are inlined and calls through two object literals are not.
class Numbers implements Arithmetic<number> {
  readonly zero = 0;

  of(constant: number): number {
    return constant;
  }
  read(value: unknown, caller: string, subject: string): number {
    return typeof value === 'number' && value - value === 0 ? value : readOther(value, caller, subject);
  }
  add(a: number, b: number): number {
    return a + b;
  }
  subtract(a: number, b: number): number {
    return a - b;
  }
  multiply(a: number, b: number): number {
    return a * b;
  }
  distance(a: number, b: number): number {
    return Math.abs(a - b);
  }
  larger(a: number, b: number): number {
    return Math.max(a, b);
  }
  smaller(a: number, b: number): number {
    return Math.min(a, b);
  }
  isAbove(a: number, b: number): boolean {
    return a > b;
  }
  equals(a: number, b: number): boolean {
    return a === b;
  }
  compare(a: number, b: number): number {
    return +(a > b) - +(a < b);
  }
  weigh(values: Recent<number>, weights: readonly number[]): number {
    let sum = 0;
    for (let k = 0; k < weights.length; k++) sum += values.back(k) * weights[k];
    return sum;
  }
  divide(a: number, b: number): number {
    return b === 0 ? 0 : a / b;
  }
  percent(a: number, b: number): number {
    return this.divide(a, b) * 100;
  }
  rootMean(total: number, count: number): number {
    return Math.sqrt(this.divide(total, count));
  }
  smooth(level: number, x: number, part: number, whole: number): number {
    return smoothStep(level, x, part / whole);
  }
  round(a: number): number {
    return a;
  }
  seedMean(interval: number): Formula<number, number> {
    return numberSeed(interval);
  }
  windowMean(interval: number): Formula<number, number> {
    return fromStream(rollingMean.stream(interval), interval);
  }
  windowMax(interval: number): Formula<number, number> {
    return fromStream(rollingMax.stream(interval), interval);
  }
  windowMin(interval: number): Formula<number, number> {
    return fromStream(rollingMin.stream(interval), interval);
  }
  windowSums(interval: number): WeightedSums<number> {
    return new NumberSums(interval);
  }
}

/** Binary floats, with the engine's windows and smoothing. */
export const numbers: Arithmetic<number> = /* @__PURE__ */ new Numbers();
