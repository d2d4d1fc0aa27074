import { FIELDS, type Field } from './bars.ts';
import { dateFormatOf } from './cells/date-format.ts';
import type { FeedSnapshot } from './feed-snapshot.ts';
import type { Head } from './layout/find-header.ts';
import { columnCalled } from './layout/named-column.ts';
import { labelOf, type SampledColumn, sampleColumns } from './layout/sampled-column.ts';
import type { Settings } from './options.ts';
import { PriceFileError, quote } from './price-file-error.ts';
import type { FeedOptions } from './read-options.ts';

/** The error for an option that would have the rest of a feed read otherwise than its start. */
export function contradiction(option: keyof FeedOptions, before: string, field?: Field): PriceFileError {
  const cause = `the feed was read with ${before} before it was stopped, and must go on so`;
  return new PriceFileError('bad-option', cause, { option, field });
}

/** The keys of the JSON objects before the stop, if a new object is of the same kind. It may lack some of them. */
export function keysToResume({ headings = [], columns, separator }: FeedSnapshot, row: object): string[] {
  const has = (number?: number) => number === undefined || Object.hasOwn(row, headings[number - 1]);
  return separator === undefined && has(columns.time) && has(columns.close) ? headings : [];
}

/** The position in the new input of each field; nothing if the input is of another kind than before. */
function positionsIn({ headings, rows }: Head, before: FeedSnapshot): FeedSnapshot['columns'] | undefined {
  if (!headings) return rows[0].cells.length === before.width ? before.columns : undefined;
  const positions = Object.entries(before.columns).map(([field, number]) => {
    const name = before.headings?.[number - 1];
    return [field, headings[number - 1] === name ? number : headings.indexOf(name ?? '\0') + 1] as const;
  });
  return positions.every(([, number]) => number > 0) ? Object.fromEntries(positions) : undefined;
}

function checkConventions(before: FeedSnapshot, { decimal, dateFormat, inputZone }: Settings): void {
  if (decimal && before.decimal && decimal !== before.decimal) {
    throw contradiction('decimal', `the decimal mark ${quote(before.decimal)}`);
  }
  const format = before.timeUnit ?? before.dateOrder;
  const given = dateFormatOf(dateFormat ?? '');
  if (given && format && given !== format && given !== before.dateOrder) {
    throw contradiction('dateFormat', `dates as ${quote(format)}`);
  }
  if (inputZone && before.inputZone && inputZone.toLowerCase() !== before.inputZone.toLowerCase()) {
    throw contradiction('inputZone', `times in ${quote(before.inputZone)}`);
  }
}

/** The option `columns` for one field. The user may add a field or leave one out, but not move it. */
function columnToResume(
  field: Field,
  positions: FeedSnapshot['columns'],
  available: SampledColumn[],
  settings: Settings,
) {
  const wanted = settings.columns?.[field];
  const position = positions[field];
  if (field === 'adjustedClose' && !(position && settings.adjustedClose)) return wanted;
  if (wanted === undefined) return position ?? null;
  if (wanted === null || !position) return wanted;
  const { number } = columnCalled(wanted, field, available);
  if (number === position || (field === 'close' && number === positions.adjustedClose)) return position;
  throw contradiction('columns', `${labelOf(available[position - 1])} as the ${field}`, field);
}

/**
 * The headings and settings with which a resumed feed goes on as it would have without the stop. Input of another kind,
 * such as live JSON after a history in CSV, is worked out afresh.
 */
export function resumed(top: Head, settings: Settings): { head: Head; settings: Settings } {
  const { resume: before } = settings;
  const positions = before && positionsIn(top, before);
  if (!positions) return { head: top, settings: before ? { ...settings, resume: undefined } : settings };
  checkConventions(before, settings);
  const head = { ...top, headings: top.headings ?? before.headings };
  const available = sampleColumns(head);
  const columns = FIELDS.map((field) => [field, columnToResume(field, positions, available, settings)]);
  const { decimal = before.decimal, dateFormat = before.dateFormat, inputZone = before.inputZone } = settings;
  return { head, settings: { ...settings, columns: Object.fromEntries(columns), decimal, dateFormat, inputZone } };
}
