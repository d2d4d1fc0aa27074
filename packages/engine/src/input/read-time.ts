import { parseIsoTime } from '@windrow/calendar';
import { isMissing } from '@windrow/core-empty';
import { refuse } from '@windrow/core-empty/internal';
import { placeOf, type Reading } from './reading.ts';

/** The greatest time that a `Date` can hold. */
export const LAST_DATE = 8.64e15;

const TIME_KEYS = ['time', 'timestamp', 'date', 'datetime', 'openTime'];

/** The key under which a bar, or a set of columns, has its time. */
export function timeKeyOf(bar: object): string | undefined {
  for (const key of TIME_KEYS) if (key in bar) return key;
  return undefined;
}

const isIsoText = (value: unknown): value is string => typeof value === 'string' && /^\s*\d{4}-/.test(value);

function parseTime(value: unknown): number {
  if (isMissing(value)) return NaN;
  return isIsoText(value) ? parseIsoTime(value) : Number(value);
}

/** A time in epoch milliseconds, NaN when it is missing. */
export function readTime(caller: string, value: unknown, key = 'time', index?: number): number {
  const time = parseTime(value);
  if (Math.abs(time) <= LAST_DATE || isMissing(value)) return time;
  return refuse(caller, placeOf(key, index), 'epoch milliseconds, a Date or ISO text (toBars reads others)', value);
}

/**
 * The latest time so far, once `value` has been seen after `latest`. Times may be missing, and may repeat. What stands
 * under another key than `time` may be anything, so there a value that is no time is passed over.
 */
export function laterTime(reading: Reading, latest: number, value: unknown, key: string, index?: number): number {
  const time = key === 'time' ? readTime(reading.name, value, key, index) : parseTime(value);
  if (!Number.isFinite(time)) return latest;
  if (time < latest) {
    refuse(reading.name, placeOf(key, index), 'in order, oldest first (toBars turns bars round)', value, RangeError);
  }
  if (Number.isNaN(latest) && typeof value !== 'object' && !isIsoText(value)) {
    for (const checks of reading.timeChecks ?? []) checks.first?.(time);
  }
  return time;
}
