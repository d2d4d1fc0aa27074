import { refuse } from './refuse.ts';
import { DAY, HOUR, MINUTE, SECOND, WEEK } from './units.ts';

/** The length of a period. */
export interface Interval {
  /** Anything up to hours is counted in milliseconds, and quarters and years in months. */
  unit: 'millisecond' | 'day' | 'week' | 'month';
  count: number;
  /** In milliseconds, without clock changes. A month counts as 31 days. */
  length: number;
}

const LENGTHS = { millisecond: 1, day: DAY, week: WEEK, month: 31 * DAY };

/** Over 100,000 years, and still within the range of a `Date`. */
const LONGEST = 4e15;

const SPELLINGS: [spelling: RegExp, unit: Interval['unit'], size: number][] = [
  [/^(ms|msecs?|milliseconds?)$/, 'millisecond', 1],
  [/^(s|secs?|seconds?)$/, 'millisecond', SECOND],
  [/^(m|t|mins?|minutes?)$/, 'millisecond', MINUTE],
  [/^(h|hrs?|hours?|hourly)$/, 'millisecond', HOUR],
  [/^(d|days?|daily)$/, 'day', 1],
  [/^(w|wks?|weeks?|weekly)$/, 'week', 1],
  [/^(mn|mos?|mon|months?|monthly)$/, 'month', 1],
  [/^(q|quarters?|quarterly)$/, 'month', 3],
  [/^(y|yrs?|years?|yearly|annual)$/, 'month', 12],
];

function readInterval(text: string): Interval | undefined {
  const [, before, letters = '', after] = /^(\d*)[ -]?([a-z]+)(\d*)$/i.exec(String(text).trim()) ?? [];
  // To pandas, MS is the start of a month, so it is taken for neither that nor milliseconds.
  if (typeof text !== 'string' || letters === 'MS' || (before && after)) return undefined;
  const name = letters === 'M' && !after ? 'month' : letters.toLowerCase();
  const [, unit, size = 0] = SPELLINGS.find(([spelling]) => spelling.test(name)) ?? [];
  const count = Number(before || after || 1) * size;
  if (!unit) return undefined;
  const length = count * LENGTHS[unit];
  return length > 0 && length < LONGEST ? { unit, count, length } : undefined;
}

/**
 * Reads `5m`, `4 hours`, `weekly` or `H4`. Case tells `1m`, a minute, from `1M`, a month; `M5` is five minutes.
 * An error starts with `caller`.
 */
export function parseInterval(text: string, caller?: string): Interval {
  return readInterval(text) ?? refuse(caller, text, 'is not an interval such as 5m, 4h, 1d, 1w or 1M');
}

/** The milliseconds in `500ms`, `15s`, `4h`, `1d` or `2w`. A day is 24 hours. An error starts with `caller`. */
export function parseDuration(text: string, caller?: string): number {
  const interval = readInterval(text) ?? refuse(caller, text, 'is not a duration such as 500ms, 15s, 4h, 1d or 2w');
  if (interval.unit === 'month') {
    refuse(caller, text, 'is not a duration, as months differ in length: give days, such as 30d (1m is a minute)');
  }
  return interval.length;
}
