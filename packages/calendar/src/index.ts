export { type Interval, parseDuration, parseInterval } from './interval.ts';
export { parseIsoTime } from './parse-iso-time.ts';
