import type { Chunk, TableCell } from '@windrow/ohlcv';
import type { ZipEntry } from '../archives/zip-directory.ts';
import { asDamage } from '../errors.ts';
import type { Part } from '../parts.ts';
import { repack } from './repack.ts';

const ROWS_PER_CHUNK = 1000;
const DAY = 86_400_000;

/** Day 0 of Excel's two calendars. A cell on that day holds only a time of day, which the readers know by the first. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
const DAY_ZERO_OF_OLD_MACS = Date.UTC(1904, 0, 1);

/** The library would read a date that is stored as ISO text in the machine's zone, so it is told that it is text. */
const isoDatesAsText = (sheet: string) => sheet.replace(/(<(?:\w+:)?c [^<>]*?)\bt="d"/g, '$1t="str"');

/** Without its style, a date is the number of days that the cell holds. */
const withoutStyles = (sheet: string) => isoDatesAsText(sheet).replace(/(<(?:\w+:)?c\b[^<>]*?) s="\d+"/g, '$1');

const hasFraction = (value: unknown) =>
  value instanceof Date && Math.abs(Math.round(+value / 1000) * 1000 - +value) > 1;

/**
 * The library rounds a time down, so a third of them come a millisecond early. Whole seconds are simply rounded.
 * Finer times take their time of day from `days`, the number in the cell.
 */
function exactTime(date: Date, days: unknown): number {
  if (typeof days !== 'number') return Math.round(+date / 1000) * 1000;
  const clock = Math.round((days - Math.floor(days)) * DAY);
  return Math.round((+date - clock) / DAY) * DAY + clock;
}

async function* chunksOf(rows: unknown[][], numbers?: unknown[][]): AsyncGenerator<Chunk> {
  const cellOf = (value: unknown, row: number, column: number) => {
    if (!(value instanceof Date)) return value as TableCell;
    const time = exactTime(value, numbers?.[row][column]);
    const clock = time - DAY_ZERO_OF_OLD_MACS;
    return new Date(clock >= 0 && clock < DAY ? DAY_ZERO + clock : time);
  };
  for (let from = 0; from < rows.length; from += ROWS_PER_CHUNK) {
    const chunk = rows.slice(from, from + ROWS_PER_CHUNK);
    yield { rows: chunk.map((values, k) => values.map((value, column) => cellOf(value, from + k, column))) };
  }
}

/** The sheets of an xlsx workbook, in the order of their tabs. */
export async function readWorkbook(entries: readonly ZipEntry[], limit: number): Promise<Part[]> {
  const { default: readXlsx } = await import('read-excel-file/universal');
  try {
    const sheets = await readXlsx(await repack(entries, limit, isoDatesAsText));
    if (sheets.length === 0) throw new Error('There is no sheet');
    const hasFineTimes = sheets.some(({ data }) => data.some((row) => row.some(hasFraction)));
    const plain = hasFineTimes ? await readXlsx(await repack(entries, limit, withoutStyles)) : [];
    return sheets.map(({ sheet, data }, k) => ({
      kind: 'sheet',
      name: sheet,
      chunks: () => chunksOf(data, plain[k]?.data),
    }));
  } catch (error) {
    throw asDamage('workbook', error);
  }
}
