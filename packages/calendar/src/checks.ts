import { parseDateNumber } from './civil.ts';
import { type CalendarOptions, periodsOf } from './periods.ts';
import { refuse } from './refuse.ts';
import { zoneOf } from './zone.ts';

/** As milliseconds, 5e8 to 5e9 is a few weeks of early 1970, and 1e14 is past the year 5000. */
function otherUnitOf(time: number): string | undefined {
  if (time > 1e17) return 'nanoseconds, or microseconds';
  if (time > 1e14) return 'microseconds';
  if (time >= 5e8 && time <= 5e9) return 'seconds';
  return Number.isNaN(parseDateNumber(time)) ? undefined : 'dates written as YYYYMMDD';
}

/** Refuses the first numeric time of a series if it seems to be in another unit. */
export function requireMilliseconds(time: number, caller?: string): void {
  const unit = otherUnitOf(time);
  if (!unit) return;
  refuse(caller, time, `is not in epoch milliseconds: the times look like ${unit}. toBars and toBar convert them`);
}

/** Refuses times of which none is within the session. Missing times do not count, and no times at all are fine. */
export function requireTimeInSession(times: Iterable<number>, options: CalendarOptions, caller?: string): void {
  const { session, timeZone = 'UTC' } = options;
  if (session === undefined) return;
  const days = periodsOf('1d', options, caller);
  let first: number | undefined;
  for (const time of times) {
    if (!Number.isFinite(time)) continue;
    if (days.at(time)) return;
    first ??= time;
  }
  if (first === undefined) return;
  const clock = new Date(first + zoneOf(timeZone).offsetAt(first)).toISOString().slice(-13, -8);
  const advice = "Check the market's time zone, and give no session for daily bars";
  refuse(caller, session, `is a session that leaves no bar: the first is at ${clock} in ${timeZone}. ${advice}`);
}
