import { isNumber } from '../cells/kinds.ts';
import { meaningOf } from './headings.ts';

/** A header and this many rows are enough for the test below. */
export const FEW_ROWS = 5;

/** An ISO date, or epoch seconds or milliseconds from 2001 to 2030. */
const PLAIN_TIME = /^(\d{4}-\d\d-\d\d|1[0-8]\d{8}(\d{3})?$)/;

function sureFieldOf(heading: string): string | undefined {
  const { field, rank, adjusted, rare } = meaningOf(heading) ?? {};
  if (adjusted) return `adjusted ${field}`;
  return rank === 0 && !rare && field !== 'timeOfDay' ? field : undefined;
}

/**
 * Whether more rows could not change how a table is read: each heading is the sure name of another field, and the rows
 * below have plain times and numbers. In a short file, studying a full sample would cost as much as reading the rest.
 */
export function isSelfEvident([headings, ...rows]: readonly string[][]): boolean {
  const fields = headings.map(sureFieldOf);
  if (fields.includes(undefined) || new Set(fields).size < fields.length) return false;
  const fits = (cell: string, at: number) =>
    fields[at] === 'time' ? PLAIN_TIME.test(cell) : fields[at] === 'symbol' ? cell !== '' : isNumber(cell);
  const isBar = (cells: string[]) => cells.length === fields.length && cells.every(fits);
  return fields.includes('time') && fields.includes('close') && rows.every(isBar);
}
