import { hasTimeOfDay } from '../cells/calendar.ts';
import { parseClock } from '../cells/clock.ts';
import { isClock, isDate, isNumber, isWrittenDate, isYear, writtenDateOf } from '../cells/kinds.ts';
import { askForColumn, type Choice, mostly, prefer, type SampledColumn } from './sampled-column.ts';
import { evidentTime, likelyTime } from './unnamed-time.ts';

const distinct = ({ values }: SampledColumn) => new Set(values).size;
const rankOf = ({ meaning }: SampledColumn) => meaning?.rank ?? 0;

/** Whether a column holds more than days: epoch times, or dates with a time of day. */
const isFine = (column: SampledColumn) =>
  !mostly(column, isWrittenDate) ||
  column.values.some((cell) =>
    (['dmy', 'mdy'] as const).some((order) => hasTimeOfDay(writtenDateOf(String(cell), order))),
  );

/** A leading zero tells 093000 from a price, and so does a date that stands still while the column moves on. */
function isCompactClock({ values }: SampledColumn, date: SampledColumn): boolean {
  const cells = values.map(String);
  if (!cells.every((cell) => /^\d{4}(\d\d)?$/.test(cell))) return false;
  if (cells.some((cell) => cell[0] === '0')) return true;
  const stamps = cells.map((cell, at) => `${date.values[at]} ${cell}`);
  const inOrder = stamps.every((stamp, at) => at === 0 || stamp >= stamps[at - 1]);
  return distinct(date) <= cells.length / 2 && inOrder && !cells.map(parseClock).some(Number.isNaN);
}

/** Of a date and a timestamp, the finer one; of an opening and a closing time, the opening one. */
function bestDate(dates: SampledColumn[], free: readonly SampledColumn[]): SampledColumn | undefined {
  if (dates.length < 2) return dates[0];
  const hasClock = free.some((column) => mostly(column, isClock));
  return prefer(dates, (column) => (hasClock ? mostly(column, isWrittenDate) : distinct(column) > 1)).sort(
    (a, b) =>
      rankOf(a) - rankOf(b) ||
      distinct(b) - distinct(a) ||
      (distinct(a) === 1 && !hasClock ? Number(isFine(b)) - Number(isFine(a)) : 0),
  )[0];
}

function findDate(columns: readonly SampledColumn[], free: SampledColumn[], headed: boolean) {
  const named = free.filter((column) => column.meaning?.field === 'time' && !mostly(column, isClock));
  const dates = prefer(
    named.filter((column) => mostly(column, isDate)),
    ({ meaning }) => !meaning?.rare,
  );
  return (
    bestDate(dates, free) ??
    named.find((column) => rankOf(column) === 0) ??
    evidentTime(columns, free, headed) ??
    named.find((column) => !mostly(column, isNumber) || (named.length === 1 && mostly(column, isYear))) ??
    likelyTime(columns, free, headed)
  );
}

/** Chooses the date and, where the date has no time of day of its own, the column that has it. */
export function chooseTime(columns: readonly SampledColumn[], choice: Choice, headed: boolean): void {
  const free = columns.filter((column) => !Object.values(choice).includes(column));
  if (choice.time === undefined) choice.time = findDate(columns, free, headed);
  const { time } = choice;
  const others = free.filter((column) => column !== time);
  const clocks = others.filter((column) => mostly(column, isClock));
  if (time === undefined && clocks.length > 0) {
    throw askForColumn('no-column', 'the file has times of day but no dates', 'time', columns);
  }
  if (!time || choice.timeOfDay !== undefined) return;
  const isClockName = ({ meaning, name = '' }: SampledColumn) =>
    meaning?.field === 'timeOfDay' || /^\W*time\W*$/i.test(name);
  const clock =
    others.find((column) => isClockName(column) && mostly(column, (cell) => !isDate(cell))) ??
    clocks.find(({ meaning, number }) => meaning?.field === 'time' || number === time.number + 1) ??
    others.find((column) => !headed && column.number === time.number + 1 && isCompactClock(column, time));
  if (clock && !(isFine(time) && mostly(time, isDate))) choice.timeOfDay = clock;
}
