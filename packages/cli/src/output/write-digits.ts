// These write into `bytes` from `at` on, and return where they end.

const ZERO = 48;

/** Writes ASCII text. */
export function writeText(bytes: Uint8Array, at: number, text: string): number {
  for (let k = 0; k < text.length; k++) bytes[at++] = text.charCodeAt(k);
  return at;
}

/** Writes the last `count` digits of a whole number below 2^31, with leading zeros. */
export function writeDigits(bytes: Uint8Array, at: number, value: number, count: number): number {
  for (let k = count - 1, rest = value | 0; k >= 0; k--) {
    const tens = (rest / 10) | 0;
    bytes[at + k] = ZERO + rest - tens * 10;
    rest = tens;
  }
  return at + count;
}
