import { groupsOf, type Study, type Values } from '@windrow/scan/internal';
import { printLines } from '../output/console.ts';
import type { Format } from '../output/format.ts';
import { csvHeader, csvRows, jsonRows } from '../output/records.ts';
import { liveTable } from '../output/table.ts';

/** Prints one or more rows of a feed. JSON comes as JSON Lines, since an array would never end. */
export async function printRows(
  rows: Values<number>[],
  studies: readonly Study[],
  format: Format,
  header: boolean,
): Promise<void> {
  const groups = groupsOf(rows[0], studies);
  const columns = groups.flat().map((name) => [name, new Float64Array(rows.map((row) => row[name]))]);
  const sheet = { groups, values: Object.fromEntries(columns) };
  if (format === 'table') return printLines(liveTable(sheet, header));
  if (format !== 'csv') return printLines(jsonRows(sheet));
  if (header) await printLines(csvHeader(sheet));
  return printLines(csvRows(sheet));
}
