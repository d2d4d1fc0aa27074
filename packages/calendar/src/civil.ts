import { DAY, SECOND } from './units.ts';

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

const leapYearsUpTo = (year: number) => Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
const LEAP_YEARS_BEFORE_1970 = 477;

/** Midnight UTC of a Gregorian date (January is 1) in epoch milliseconds, or NaN if there is no such date. */
export function midnight(year: number, month: number, day: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const daysInMonth = DAYS_BEFORE_MONTH[month] - DAYS_BEFORE_MONTH[month - 1] + (isLeap && month === 2 ? 1 : 0);
  if (!(day >= 1 && day <= daysInMonth)) return NaN;
  const leapDays = leapYearsUpTo(month > 2 ? year : year - 1) - LEAP_YEARS_BEFORE_1970;
  return ((year - 1970) * 365 + leapDays + DAYS_BEFORE_MONTH[month - 1] + day - 1) * DAY;
}

/** Midnight UTC of a date from 1900 to 2099 that is written as one number, such as 20250304, or NaN if it is none. */
export function parseDateNumber(digits: number): number {
  if (!(Number.isInteger(digits) && digits > 19e6 && digits < 21e6)) return NaN;
  return midnight(Math.floor(digits / 1e4), Math.floor(digits / 100) % 100, digits % 100);
}

/** Milliseconds since midnight, or NaN if no clock shows this. 24:00:00 is the end of the day. */
export function sinceMidnight(hour: number, minute: number, second: number): number {
  const clock = ((hour * 60 + minute) * 60 + second) * SECOND;
  return minute < 60 && second < 60 && clock <= DAY ? clock : NaN;
}
