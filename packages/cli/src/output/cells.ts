const DAY = 86_400_000;
const [ZERO, POINT, COLON, ZULU, COMMA] = Buffer.from('0.:Z,');

/** No cell takes more bytes than this. */
export const MAX_CELL = 32;

/** Writes the text of a cell into `bytes` from `at` on, and returns where it ends. */
type CellWriter = (bytes: Uint8Array, at: number, value: number) => number;

/** Writes ASCII text. */
export function writeText(bytes: Uint8Array, at: number, text: string): number {
  for (let k = 0; k < text.length; k++) bytes[at++] = text.charCodeAt(k);
  return at;
}

function writeDigits(bytes: Uint8Array, at: number, value: number, count: number): number {
  for (let k = count - 1, rest = value | 0; k >= 0; k--) {
    const tens = (rest / 10) | 0;
    bytes[at + k] = ZERO + rest - tens * 10;
    rest = tens;
  }
  return at + count;
}

/** Writes times as `toISOString` does, which is asked only when the day changes. */
export function timeWriter(): CellWriter {
  let midnight = Number.NaN;
  let date = '';
  return (bytes, at, time) => {
    if (!(time >= midnight && time < midnight + DAY)) {
      midnight = Math.floor(time / DAY) * DAY;
      date = new Date(midnight).toISOString().slice(0, -13);
    }
    const clock = time - midnight;
    at = writeDigits(bytes, writeText(bytes, at, date), clock / 3_600_000, 2);
    bytes[at] = COLON;
    at = writeDigits(bytes, at + 1, ((clock / 60_000) | 0) % 60, 2);
    bytes[at] = COLON;
    at = writeDigits(bytes, at + 1, ((clock / 1000) | 0) % 60, 2);
    bytes[at] = POINT;
    at = writeDigits(bytes, at + 1, (clock | 0) % 1000, 3);
    bytes[at] = ZULU;
    return at + 1;
  };
}

/**
 * Writes a column's finite values, the next at each call, in the fewest digits that read back as the same double.
 * One `JSON.stringify` for them all is twice as fast as a `String` for each, which makes and caches a string.
 */
export function numberWriter(column: Float64Array): CellWriter {
  const finite: number[] = [];
  for (let row = 0; row < column.length; row++) if (Number.isFinite(column[row])) finite.push(column[row]);
  const digits = Buffer.from(JSON.stringify(finite), 'latin1');
  digits[digits.length - 1] = COMMA;
  let next = 1;
  return (bytes, at) => {
    let from = next;
    for (let byte = digits[from++]; byte !== COMMA; byte = digits[from++]) bytes[at++] = byte;
    next = from;
    return at;
  };
}
