import { MINUTE, SECOND } from './units.ts';

// A date, then perhaps a time of day, then perhaps a zone. Databases and logs put spaces and names around the offset.
const ISO_TIME =
  /^(\d{4})-(\d\d?)(?:-(\d\d?))?(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?(?:UTC|GMT)?([+-])(\d\d)(?::?(\d\d))?)?)? ?(?:Z|UTC|GMT)?$/i;

/**
 * The epoch milliseconds of ISO text such as `2025-03-04`, `2025-03-04 09:30` or `2025-03-04T09:30:00.250+01:00`, or
 * NaN if there is no such time. Text without an offset is UTC, and digits beyond the millisecond are dropped.
 * `Date.parse` would read such text in the machine's zone, and take 30 February for a day in March.
 */
export function parseIsoTime(text: string): number {
  const parts = ISO_TIME.exec(text.trim());
  if (!parts) return NaN;
  const [, year, month, day = 1, hour = 0, minute = 0, second = 0, fraction = '', sign, ...zone] = parts;
  const [zoneHours = 0, zoneMinutes = 0] = zone;

  const date = new Date(0);
  const midnight = date.setUTCFullYear(+year, +month - 1, +day);
  const clock = (+hour * 60 + +minute) * MINUTE + +second * SECOND + +fraction.padEnd(3, '0').slice(0, 3);
  const offset = (+zoneHours * 60 + +zoneMinutes) * MINUTE;

  // A day that the month lacks has rolled over into another month. 24:00 is the end of the day.
  const isDate = date.getUTCMonth() === +month - 1;
  const isClock = +minute < 60 && +second < 60 && clock <= 24 * 60 * MINUTE;
  const isOffset = +zoneHours < 24 && +zoneMinutes < 60;
  return isDate && isClock && isOffset ? midnight + clock + (sign === '-' ? offset : -offset) : NaN;
}
