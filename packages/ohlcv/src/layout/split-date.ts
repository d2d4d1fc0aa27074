import { type Cell, isClock, isDate, isWrittenDate, isYear, writtenDateOf } from '../cells/kinds.ts';
import { withoutAccents } from '../cells/without-accents.ts';
import type { Settings } from '../options.ts';
import type { Row } from '../rows/row.ts';
import type { Head } from './find-header.ts';
import { mostly, type SampledColumn, sampleColumns } from './sampled-column.ts';
import { movesOneWay } from './time-like.ts';

/** The headings of the year, month, day, hour, minute and second. */
const PARTS = [
  /^(year|yr|yyyy|jahr|annee|ano|anno|rok|год|年|년|연도)$/,
  /^(month|mon|mo|mm|monat|mois|mes|mese|miesiac|месяц|月|월)$/,
  /^(day|dy|dd|tag|jour|dia|giorno|dzien|день|日|일)$/,
  /^(hour|hr|hh|stunde|時|时)$/,
  /^(minute|分)$/,
  /^(second|sec|sekunde|秒)$/,
];
const PARTS_OF_A_DAY = 3;

/** The positions, from 0, of the year and of each finer part up to the first that is missing. */
function partsIn(headings: readonly string[]): number[] {
  const names = headings.map((heading) => (/[^ -~]/.test(heading) ? withoutAccents(heading) : heading).toLowerCase());
  const parts: number[] = [];
  for (const part of PARTS) {
    const at = names.findIndex((name) => part.test(name));
    if (at < 0) break;
    parts.push(at);
  }
  return parts;
}

/** A column of floats writes the month 2 as 2.0. */
const digitsOf = (cell: Cell = '') => String(cell).replace(/\.0+$/, '').padStart(2, '0');

/** A row with the whole date in the year's cell. A row without a year, such as a note, stays as it is. */
export function withWholeDate(row: Row, parts: readonly number[]): Row {
  const [year, month, day = '01', hour, minute = '00', second = '00'] = parts.map((at) => digitsOf(row.cells[at]));
  if (!isYear(year)) return row;
  const date = `${year}-${month}-${day}${hour ? ` ${hour}:${minute}:${second}` : ''}`;
  return { ...row, cells: row.cells.map((cell, at) => (at === parts[0] ? date : cell)) };
}

/** Whether the joined dates can be the times of the bars. A year and a month may be mere labels on daily rows. */
function areTimes(dates: SampledColumn, others: SampledColumn[]): boolean {
  const hasOwnDates = (column: SampledColumn) =>
    mostly(column, column.meaning?.field === 'time' || column.number === 1 ? isDate : isWrittenDate) &&
    column.meaning?.field !== 'volume';
  if (others.some(hasOwnDates) || !mostly(dates, isDate)) return false;
  const explainsRepeats = (column: SampledColumn) =>
    mostly(column, isClock) || (column.meaning?.field === 'symbol' && new Set(column.values).size > 1);
  const times = dates.values.map((cell) => writtenDateOf(String(cell), 'ymd')).filter((time) => !Number.isNaN(time));
  return movesOneWay(times) || others.some(explainsRepeats);
}

/** Where a date is split over columns, joins it in the year's column and makes that the time. Else changes nothing. */
export function joinSplitDate(head: Head, settings: Settings): { head: Head; settings: Settings } {
  const parts = partsIn(head.headings ?? []);
  if (parts.length < 2) return { head, settings };
  const { columns, resume } = settings;
  const time = parts[0] + 1;
  const joined = { ...head, dateParts: parts, rows: head.rows.map((row) => withWholeDate(row, parts)) };
  const all = sampleColumns(joined);
  const others = all.filter((_, at) => !parts.includes(at));
  const wasJoined = resume?.columns.time === time && !resume.timeUnit;
  if (!wasJoined && (columns?.time !== undefined || !areTimes(all[parts[0]], others))) return { head, settings };
  const clock = parts.length > PARTS_OF_A_DAY ? { timeOfDay: null } : {};
  return { head: joined, settings: { ...settings, columns: { ...columns, ...clock, time } } };
}
