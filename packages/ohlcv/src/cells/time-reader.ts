import { midnight } from '@windrow/calendar';
import { Ascii } from './ascii.ts';
import type { DateFormat, DateOrder } from './date-format.ts';
import { eraOf, MINGUO_DATE } from './eras.ts';
import { type Cell, timeNumberOf, writtenDateOf } from './kinds.ts';
import { scanNumber } from './quick-number.ts';
import { quickDate } from './quick-time.ts';
import { epochUnitOf, millisecondsOf, type TimeUnit, unitOf } from './time-unit.ts';

const YEAR_2001 = 1e12;
const YEAR_2286 = 1e13;
const SHORT_DATE = /^(\d\d)[-/.](\d\d?|[a-z]{3})[-/.](\d\d)(?!\d)/i;
const YEAR_FIRST = /^\d{4}\D/;

const scanned = new Float64Array(1);

/** Whether dates such as 25-02-03 may start with the year: the first part moves no more often than the last. */
function mayStartWithYear(sample: readonly Cell[]): boolean {
  const dates = sample.map((cell) => SHORT_DATE.exec(String(cell))).filter((date) => date !== null);
  if (dates.length === 0 || dates.some(([, , , last]) => Number(last) > 31)) return false;
  const [firsts, lasts] = [1, 3].map((part) => new Set(dates.map((date) => date[part])).size);
  // Around a month's name, as in 03-Feb-25, the day comes first unless the dates say otherwise.
  return dates[0][2].length > 2 ? lasts > firsts : lasts >= firsts;
}

/** Reads the times of one file, and learns from the first date that allows only one order whether days come first. */
export class TimeReader {
  order?: DateOrder;
  unit?: TimeUnit;
  private readonly given?: DateOrder;
  private readonly orders: readonly DateOrder[];
  private readonly toGregorian?: (date: string) => string;
  private latest = Number.NaN;

  constructor(
    sample: readonly Cell[],
    private readonly format?: DateFormat,
  ) {
    if (format === 'dmy' || format === 'mdy' || format === 'ymd') this.order = this.given = format;
    else this.unit = format;
    if (!this.unit && !(this.given && sample.some((cell) => this.spellsDate(cell)))) this.unit = unitOf(sample);
    this.orders = mayStartWithYear(sample) ? ['dmy', 'mdy', 'ymd'] : ['dmy', 'mdy'];
    this.toGregorian = eraOf(sample);
  }

  /** A plain time read in place, else NaN. */
  quick(bytes: Uint8Array, from: number, to: number): number {
    if (!this.unit) return this.toGregorian ? Number.NaN : quickDate(bytes, from, to, this.order);
    return scanNumber(bytes, from, Ascii.Point, scanned, 0) === to ? this.fromNumber(scanned[0]) : Number.NaN;
  }

  /** Epoch milliseconds, `'bad'`, or `'unsure'` for a cell like `01/02/2025` while the order is unknown. */
  read(cell: Cell): number | 'bad' | 'unsure' {
    const number = this.unit ? timeNumberOf(cell) : Number.NaN;
    const time = Number.isNaN(number) ? this.fromText(String(cell)) : this.fromNumber(number);
    return Number.isNaN(time) ? 'bad' : time;
  }

  /** The orders under which a cell is a date. */
  ordersFor(text: string): DateOrder[] {
    return this.orders.filter((order) => !Number.isNaN(writtenDateOf(text, order)));
  }

  private fromText(cell: string): number | 'unsure' {
    const text = this.toGregorian?.(cell) ?? cell;
    if (MINGUO_DATE.test(text)) return Number.NaN;
    if (this.order || YEAR_FIRST.test(text)) return writtenDateOf(text, this.order ?? 'ymd', this.given);
    const times = this.orders.map((order) => writtenDateOf(text, order));
    const valid = times.filter((time) => !Number.isNaN(time));
    if (valid.length === 1) this.order = this.orders[times.indexOf(valid[0])];
    return valid.some((time) => time !== valid[0]) ? 'unsure' : (valid[0] ?? Number.NaN);
  }

  /** Ten digits are epoch seconds, though they could be a date and an hour. */
  private spellsDate(cell: Cell): boolean {
    return !/^\d{10}$/.test(String(cell)) && !Number.isNaN(writtenDateOf(String(cell), 'ymd', this.given));
  }

  private fromNumber(value: number): number {
    if (this.unit === 'year') return Number.isInteger(value) && value >= 1000 ? midnight(value, 1, 1) : Number.NaN;
    let time = millisecondsOf(value, this.unit);
    // Archives that were joined can change unit on the way. A jump out of this century shows where.
    if (!this.format && !(time >= YEAR_2001 / 10 && time < YEAR_2286) && !(this.latest < YEAR_2001)) {
      const other = millisecondsOf(value, epochUnitOf(value));
      if (other >= YEAR_2001 && other < 2.5 * YEAR_2001) time = other;
      else if (this.latest >= YEAR_2001) return Number.NaN;
    }
    if (!(Math.abs(time) < YEAR_2286)) return Number.NaN;
    this.latest = time;
    return time;
  }
}
