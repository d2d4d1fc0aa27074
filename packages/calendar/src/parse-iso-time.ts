import { midnight, sinceMidnight } from './civil.ts';
import { HOUR } from './units.ts';

// A date, then perhaps a time of day, then perhaps a zone. Databases and logs put spaces and names around the offset.
const ISO_TIME =
  /^(\d{4})-(\d\d?)(?:-(\d\d?))?(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?(?:UTC|GMT)?([+-])(\d\d)(?::?(\d\d))?| ?([ECMP][SD]T))?)? ?(?:Z|UTC|GMT)?$/i;

/** The North American zones that RFC 2822 names. */
const HOURS_BEHIND_UTC: Record<string, number> = { EDT: 4, EST: 5, CDT: 5, CST: 6, MDT: 6, MST: 7, PDT: 7, PST: 8 };

/**
 * The epoch milliseconds of ISO text such as `2025-03-04`, `2025-03-04 09:30` or `2025-03-04T09:30:00.250+01:00`, or
 * NaN if there is no such time. Text without an offset is UTC, and digits beyond the millisecond are dropped.
 * `Date.parse` would read such text in the machine's zone, and take 30 February for a day in March.
 */
export function parseIsoTime(text: string): number {
  const parts = ISO_TIME.exec(text.trim());
  if (!parts) return NaN;
  const [, year, month, day = 1, hour = 0, minute = 0, second = 0, fraction = '', sign, ...zone] = parts;
  const [zoneHours = 0, zoneMinutes = 0, zoneName] = zone;

  const milliseconds = +fraction.padEnd(3, '0').slice(0, 3);
  const local = midnight(+year, +month, +day) + sinceMidnight(+hour, +minute, +second) + milliseconds;
  if (zoneName) return local + HOURS_BEHIND_UTC[zoneName.toUpperCase()] * HOUR;
  const offset = +zoneHours < 24 ? sinceMidnight(+zoneHours, +zoneMinutes, 0) : NaN;
  return sign === '-' ? local + offset : local - offset;
}
