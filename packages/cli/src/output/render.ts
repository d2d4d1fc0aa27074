import type { Format } from '../arguments/flags.ts';
import type { Chunk } from './console.ts';
import { csvHeader, csvRows, jsonRows } from './records.ts';
import { lengthOf, pagesOf, type Sheet } from './sheet.ts';
import { table } from './table.ts';

/** How to write a sheet. */
interface Rendering {
  format: Format;
  header: boolean;
  /** The width at which a table is continued below. */
  screenWidth: number;
  /** Hears how many rows have been written. */
  onRows(count: number): void;
}

/** The whole text of a sheet, in chunks that are made as they are asked for. */
export function* render(sheet: Sheet, { format, header, screenWidth, onRows }: Rendering): Generator<Chunk> {
  if (format === 'table') return yield* table(sheet, header, screenWidth);
  if (format === 'csv' && header) yield csvHeader(sheet);
  if (format === 'json') yield '[\n';
  let count = 0;
  for (const page of pagesOf(sheet)) {
    count += lengthOf(page);
    if (format === 'csv') yield csvRows(page);
    else if (format === 'jsonl') yield jsonRows(page);
    else yield jsonRows(page, ',\n').subarray(0, count === lengthOf(sheet) ? -2 : undefined);
    onRows(count);
  }
  if (format === 'json') yield '\n]\n';
}
