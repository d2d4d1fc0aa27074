// The quick path for plain numbers. It reads bytes in place, and leaves every other spelling to parseNumber.
import { Ascii, isDigit } from './ascii.ts';

/** Every power of ten that a double holds exactly. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/**
 * Reads digits with at most a minus and one decimal mark, whose code is `mark`, into `values[slot]`.
 * Returns where they end, or -1 if there are none. The result has the bits that `Number` gives.
 */
export function scanNumber(bytes: Uint8Array, from: number, mark: number, values: Float64Array, slot: number): number {
  const first = bytes[from] === Ascii.Minus ? from + 1 : from;
  let at = first;
  let digits = 0;
  let markAt = -1;
  for (; ; at++) {
    const code = bytes[at];
    if (code >= Ascii.Zero && code <= Ascii.Nine) digits = digits * 10 + (code - Ascii.Zero);
    else if (code === mark && markAt < 0) markAt = at;
    else break;
  }
  if (at === first || markAt === first) return -1;
  const decimals = markAt < 0 ? 0 : at - markAt - 1;
  if (decimals >= POWERS_OF_TEN.length) return -1;
  // While both are exact doubles, one division rounds correctly.
  const scale = POWERS_OF_TEN[decimals];
  const value = digits <= Number.MAX_SAFE_INTEGER ? digits / scale : longNumber(bytes, first, at, scale);
  values[slot] = first > from ? -value : value;
  return Number.isNaN(value) ? -1 : at;
}

/**
 * More digits than a double holds, as in 142.83999633789062, divided by `scale`. They are kept as the sum of two
 * doubles, and the quotient is corrected by its exact remainder. NaN if that leaves the rounding in doubt.
 */
function longNumber(bytes: Uint8Array, from: number, to: number, scale: number): number {
  let head = 0;
  let tail = 0;
  let tailScale = 1;
  for (let at = from; at < to; at++) {
    if (!isDigit(bytes[at])) continue;
    if (head < 1e14) head = head * 10 + (bytes[at] - Ascii.Zero);
    else {
      tail = tail * 10 + (bytes[at] - Ascii.Zero);
      tailScale *= 10;
    }
  }
  if (tailScale > 1e10) return Number.NaN;
  const large = head * tailScale;
  const small = productError(head, tailScale) + tail;
  if (scale === 1) return large + small;
  const quotient = large / scale;
  const remainder = large - quotient * scale - productError(quotient, scale) + small;
  const correction = remainder / scale;
  const value = quotient + correction * (1 - 1e-12);
  return value === quotient + correction * (1 + 1e-12) ? value : Number.NaN;
}

/** The upper 26 bits of a double. Products of such halves are exact. */
function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** Exactly what rounding takes from `a * b` (Dekker, 1971). */
function productError(a: number, b: number): number {
  const upperA = upperHalf(a);
  const upperB = upperHalf(b);
  const lowerA = a - upperA;
  const lowerB = b - upperB;
  return upperA * upperB - a * b + upperA * lowerB + lowerA * upperB + lowerA * lowerB;
}
