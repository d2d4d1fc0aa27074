import { refuse } from '@windrow/core-empty/internal';

/** NaN is let in, and counts as 0. */
function check(caller: string, name: string, value: number): void {
  if (typeof value !== 'number') refuse(caller, name, 'a finite number', value);
  if (Math.abs(value) === Infinity) refuse(caller, name, 'a finite number', value, RangeError);
}

/** Spares the common shifts `**`, which is slow. */
function powerOfTwo(exponent: number): number {
  if (Math.abs(exponent) > 30) return 2 ** exponent;
  return exponent < 0 ? 1 / (1 << -exponent) : 1 << exponent;
}

/** x · 2^(direction · n). It is exact, because only the exponent of `x` changes. */
function timesPowerOfTwo(caller: string, x: number, n: number, direction: number): number {
  check(caller, 'x', x);
  check(caller, 'n', n);
  const exponent = direction * Math.trunc(n) || 0;
  const result = x * powerOfTwo(exponent);
  if (Math.abs(result) === Infinity) throw new RangeError(`${caller}: ${x} shifted by ${n} is too large for a number`);
  return result || 0;
}

/**
 * `x << n` without the 32-bit limit: x · 2^n. No bit is lost, even beyond 2^53 or after the point, so `left(1, -1)` is
 * 0.5. `n` is truncated, and NaN counts as 0.
 */
export function left(x: number, n: number): number {
  return timesPowerOfTwo('left', x, n, 1);
}

/** `x >> n` without the 32-bit limit: x / 2^n, rounded down. `n` is truncated, and NaN counts as 0. */
export function right(x: number, n: number): number {
  const shifted = Math.floor(timesPowerOfTwo('right', x, n, -1));
  // A negative quotient that underflows to 0 still rounds down to -1.
  return shifted === 0 && x < 0 ? -1 : shifted;
}
