import { type CalendarOptions, periodsOf, requireMilliseconds, requireTimeInSession, zoneOf } from '@windrow/calendar';
import { choiceOption, defineKernel, type Line, type OptionSpec, textOption } from '@windrow/engine';

const session: OptionSpec<string> = {
  kind: 'text',
  description: "The market's hours, such as 09:30-16:00, 18:00-17:00 or 17:00. Bars outside them do not count",
};

/** The options of every indicator that counts days, weeks or months. A set hands its own to options of these names. */
export const calendarOptions = {
  timeZone: textOption('UTC', "IANA time zone of the market's clock, such as America/New_York"),
  session,
  weekStart: choiceOption(['monday', 'sunday', 'saturday'], 'The day on which weeks begin'),
};

const INTERVALS = { day: '1d', week: '1w', month: '1M' };

/** The calendar refuses times near the end of a `Date`'s range, and a kernel must never throw. */
const FURTHEST = 8.5e15;

export interface Sessions {
  /** Numbers the day, week or month of each bar. Snapshots hold these numbers. */
  number: Line;
  /** 1 for a bar that counts, else 0. */
  counts: Line;
}

function requireZone(timeZone: string | undefined, caller: string): void {
  try {
    zoneOf(timeZone);
  } catch {
    throw new RangeError(`${caller}: timeZone must be an IANA name such as America/New_York, got "${timeZone}"`);
  }
}

/** Places each bar on the market's calendar. Those outside the session, or before the instant `since`, do not count. */
export function sessionsOf(
  caller: string,
  time: Line,
  anchor: keyof typeof INTERVALS,
  calendar: CalendarOptions,
  since = -Infinity,
): Sessions {
  requireZone(calendar.timeZone, caller);
  const periods = periodsOf(INTERVALS[anchor], calendar, caller);
  const place = defineKernel({
    inputs: ['time'],
    outputs: ['session', 'counts'],
    mayBeMissing: false,
    timeChecks: {
      first: (time) => requireMilliseconds(time, caller),
      all: (times) => requireTimeInSession(times, calendar, caller),
    },
    run({ time, session, counts }, _, from, to) {
      for (let i = from; i < to; i++) {
        const instant = Math.max(-FURTHEST, Math.min(time[i], FURTHEST));
        const period = periods.at(instant);
        session[i] = (period ?? periods.atOrAfter(instant)).number;
        counts[i] = period && instant >= since ? 1 : 0;
      }
    },
  });
  const { session, counts } = place({ time });
  return { number: session, counts };
}

const masked = defineKernel({
  inputs: ['x', 'counts'],
  outputs: ['value'],
  run({ x, counts, value }, _, from, to) {
    for (let i = from; i < to; i++) value[i] = counts[i] ? x[i] : NaN;
  },
});

/** A line that has no value on the bars that do not count. */
export const whereCounted = (x: Line, counts: Line): Line => masked({ x, counts }).value;
