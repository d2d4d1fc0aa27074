import { AssertionError } from 'node:assert';

type Values = ArrayLike<number | null | undefined>;

/** A value passes when `|got - expected| <= abs + rel * |expected|`. */
interface Tolerance {
  rel?: number;
  abs?: number;
}

function expectEach(got: Values, expected: Values, label: string, passes: (a: number, b: number) => boolean): void {
  const fail = (message: string) => {
    throw new AssertionError({ message: `${label} ${message}`.trim() });
  };
  if (got.length !== expected.length) fail(`has ${got.length} values, expected ${expected.length}`);
  for (let i = 0; i < got.length; i++) {
    if (!passes(got[i] ?? NaN, expected[i] ?? NaN)) fail(`[${i}] is ${got[i]}, expected ${expected[i]}`);
  }
}

/** Two series have values at the same places, and those are close. Holes, null and NaN all mean no value. */
export function expectClose(got: Values, expected: Values, { rel = 0, abs = 0 }: Tolerance, label = ''): void {
  expectEach(got, expected, label, (a, b) => Object.is(a, b) || Math.abs(a - b) <= abs + rel * Math.abs(b));
}

export function expectSameBits(got: Values, expected: Values, label = ''): void {
  expectEach(got, expected, label, Object.is);
}

/** The largest magnitude in a series, for tolerances that are relative to its scale. */
export const scaleOf = (values: Values): number =>
  Array.from(values).reduce<number>((largest, x) => Math.max(largest, Math.abs(x || 0)), 0);
