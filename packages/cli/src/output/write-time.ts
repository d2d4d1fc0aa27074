import { writeDigits, writeText } from './write-digits.ts';

const DAY = 86_400_000;
const [POINT, COLON, ZULU, COMMA] = Buffer.from('.:Z,');

/** Writes the text of a cell into `bytes` from `at` on, and returns where it ends. */
type CellWriter = (bytes: Uint8Array, at: number, value: number) => number;

/** Writes times as `toISOString` does, which is asked only when the day changes. */
export function timeWriter(quote: string): CellWriter {
  let midnight = Number.NaN;
  let date = '';
  return (bytes, at, time) => {
    if (!(time >= midnight && time < midnight + DAY)) {
      midnight = Math.floor(time / DAY) * DAY;
      date = quote + new Date(midnight).toISOString().slice(0, -13);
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
    return writeText(bytes, at + 1, quote);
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
