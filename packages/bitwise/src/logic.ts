import { refuse } from '@windrow/core-empty/internal';

// An integer is high · 2^32 + low. JavaScript's own operators see only the low word, in two's complement, and the high
// word carries the sign. So each operation is the native one, once for each word.

const WORD = 2 ** 32;
const LIMIT = 2 ** 53;

const high = (x: number): number => Math.floor(Math.trunc(x) / WORD);
const join = (highWord: number, lowWord: number): number => highWord * WORD + (lowWord >>> 0);

/** -2^53 is not a safe integer, but it is exact and is `not(Number.MAX_SAFE_INTEGER)`, so it is let in. */
function check(caller: string, name: string, x: number): void {
  if (typeof x !== 'number') refuse(caller, name, 'a number', x);
  if (!(x >= -LIMIT && x < LIMIT)) refuse(caller, name, 'a number in the safe-integer range', x, RangeError);
}

/** `a & b` for safe integers, negatives as two's complement. Fractions are dropped. */
export function and(a: number, b: number): number {
  check('and', 'a', a);
  check('and', 'b', b);
  return join(high(a) & high(b), a & b);
}

/** `a | b` for safe integers, negatives as two's complement. Fractions are dropped. */
export function or(a: number, b: number): number {
  check('or', 'a', a);
  check('or', 'b', b);
  return join(high(a) | high(b), a | b);
}

/** `a ^ b` for safe integers, negatives as two's complement. Fractions are dropped. */
export function xor(a: number, b: number): number {
  check('xor', 'a', a);
  check('xor', 'b', b);
  return join(high(a) ^ high(b), a ^ b);
}

/** `~x` for a safe integer, which is -x - 1. A fraction is dropped. */
export function not(x: number): number {
  check('not', 'x', x);
  return -1 - Math.trunc(x);
}
