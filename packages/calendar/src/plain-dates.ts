import type { CalendarOptions } from './periods.ts';

/** Whether a value is ISO text without a time of day, such as `2025-03-04`. */
export const isPlainDate = (value: unknown): boolean =>
  typeof value === 'string' && /^\s*\d{4}-\d\d?(-\d\d?)?\s*$/.test(value);

/**
 * The calendar for bars that carry only a date. Such a date is held as its midnight in UTC and already names the
 * market's day, so a zone must not shift it and a session must not leave it out.
 */
export const forPlainDates = ({ weekStart }: CalendarOptions): CalendarOptions => ({ weekStart });
