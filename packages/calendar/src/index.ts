export { requireMilliseconds, requireTimeInSession } from './checks.ts';
export { midnight, parseDateNumber, sinceMidnight } from './civil.ts';
export type { WeekStart } from './day-groups.ts';
export { type Interval, parseDuration, parseInterval } from './interval.ts';
export { parseIsoTime } from './parse-iso-time.ts';
export { type CalendarOptions, type Periods, periodsOf, sessionOfDate } from './periods.ts';
export { forPlainDates, isPlainDate } from './plain-dates.ts';
export type { Period } from './spans.ts';
export { type Zone, zoneOf } from './zone.ts';
