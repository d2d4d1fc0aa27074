import type { Interval } from './interval.ts';
import { DAY, floorTo } from './units.ts';

/** For each day that a week can start on, its last date before Thursday 1 January 1970, which is day 0. */
export const WEEK_STARTS = { monday: -3, sunday: -4, saturday: -5 };

/** The day on which weeks begin. */
export type WeekStart = keyof typeof WEEK_STARTS;

/** A way to number days, weeks or months. Stored snapshots hold these numbers, so they must never change. */
interface Numbering {
  numberOf(day: number): number;
  firstDayOf(number: number): number;
  /** The first to begin in 1970. Periods of several are counted from it. */
  origin: number;
}

const DAYS: Numbering = { numberOf: (day) => day, firstDayOf: (number) => number, origin: 0 };

const weeks = (weekStart: WeekStart): Numbering => ({
  numberOf: (day) => Math.floor((day - WEEK_STARTS[weekStart]) / 7),
  firstDayOf: (number) => number * 7 + WEEK_STARTS[weekStart],
  origin: 1,
});

const MONTHS: Numbering = {
  numberOf(day) {
    const date = new Date(day * DAY);
    return date.getUTCFullYear() * 12 + date.getUTCMonth();
  },
  firstDayOf: (number) => new Date(0).setUTCFullYear(0, number) / DAY,
  origin: 1970 * 12,
};

/** For an interval of days, weeks or months: gives the number, first day and last day of the period that holds a day. */
export function dayGroups({ unit, count }: Interval, weekStart: WeekStart) {
  const { numberOf, firstDayOf, origin } = unit === 'month' ? MONTHS : unit === 'week' ? weeks(weekStart) : DAYS;
  return (day: number) => {
    const number = origin + floorTo(numberOf(day) - origin, count);
    return { number, first: firstDayOf(number), last: firstDayOf(number + count) - 1 };
  };
}
