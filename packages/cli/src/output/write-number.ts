import { writeDigits, writeText } from './write-digits.ts';

// Most of the time for a long output goes into its numbers. This writes what `String(value)` gives, the fewest digits
// that read back as the same double, and makes no string. What it cannot settle exactly it leaves to `String`.

const [MINUS, POINT, ZERO] = Buffer.from('-.0');

/** All that a double holds exactly: 1 to 1e22. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));

/** The upper half of a double's bits. Two such halves multiply without rounding (Dekker, 1971). */
function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** Exactly what was lost when `a * b` was rounded to `product`. */
function roundingError(a: number, b: number, product: number): number {
  const a1 = upperHalf(a);
  const b1 = upperHalf(b);
  return a1 * b1 - product + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
}

/** The distance from a positive double to the next. A little over half of it is added, and rounds up to all of it. */
const gapAbove = (value: number) => value + value * (2 ** -53 + 2 ** -105) - value;

/** A comparison that is closer than this may have been tipped by rounding. */
const CLOSE_CALL = 1e-6;

/** The nearest multiple of 100 to `exact`, or else of 10, or else of 1: the first within `reach`. NaN for a close call. */
function roundest(exact: number, reach: number): number {
  for (let power = 2; power >= 0; power--) {
    const step = POWERS_OF_TEN[power];
    const nearest = Math.floor(exact / step + 0.5) * step;
    const distance = Math.abs(nearest - exact);
    if (distance < reach + CLOSE_CALL) return distance < Math.min(reach, step / 2) - CLOSE_CALL ? nearest : Number.NaN;
  }
  return Number.NaN;
}

/** Takes the zeros off the end of a fraction, and the point if nothing follows it. */
function trimmed(bytes: DataView, end: number): number {
  while (bytes.getUint8(end - 1) === ZERO) end--;
  return bytes.getUint8(end - 1) === POINT ? end - 1 : end;
}

/** Writes any positive number. */
function writeLong(bytes: DataView, at: number, size: number): number {
  if (size < 1e-5 || size >= 1e15) return writeText(bytes, at, String(size));
  // With this many decimals it has 17 digits, which always suffice. They are kept as the first 9 and the last 8.
  let decimals = size < 1e4 ? 13 : 2;
  while (size * POWERS_OF_TEN[decimals] < 1e16) decimals++;
  const scale = POWERS_OF_TEN[decimals];
  const scaled = size * scale;
  const upper = Math.floor(scaled / 1e8);
  // Any decimal within half the gap to the neighbouring doubles reads back as this one.
  const lower = roundest(scaled - upper * 1e8 + roundingError(size, scale, scaled), (gapAbove(size) / 2) * scale);
  const carry = Math.floor(lower / 1e8);
  if (!(upper + carry >= 1e8 && upper + carry < 1e9)) return writeText(bytes, at, String(size));

  // The digits go in one place to the right, and those before the point are then moved back to make room for it.
  const wholeDigits = Math.max(1, 17 - decimals);
  const middle = writeDigits(bytes, at + 1, upper + carry, wholeDigits + decimals - 8);
  const end = writeDigits(bytes, middle, lower - carry * 1e8, 8);
  for (let k = at; k < at + wholeDigits; k++) bytes.setUint8(k, bytes.getUint8(k + 1));
  bytes.setUint8(at + wholeDigits, POINT);
  return trimmed(bytes, end);
}

/** Writes a finite number from `at` on, and returns where it ends. It may use 32 bytes as it works. */
export function writeNumber(bytes: DataView, at: number, value: number): number {
  if (value < 0) bytes.setUint8(at++, MINUS);
  const size = Math.abs(value);
  // Most prices and volumes have at most four decimals. With no more than 15 digits in all, no shorter text gives them.
  const tenThousandths = Math.floor(size * 1e4 + 0.5);
  if (size >= 1e9 || tenThousandths / 1e4 !== size) return writeLong(bytes, at, size);
  const whole = size | 0;
  let wholeDigits = 1;
  while (whole >= POWERS_OF_TEN[wholeDigits]) wholeDigits++;
  const point = writeDigits(bytes, at, whole, wholeDigits);
  if (whole === size) return point;
  bytes.setUint8(point, POINT);
  return trimmed(bytes, writeDigits(bytes, point + 1, tenThousandths - whole * 1e4, 4));
}
