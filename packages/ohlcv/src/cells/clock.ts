import { sinceMidnight } from '@windrow/calendar';
import { withoutZoneName, ZONE_HOURS } from './zone-names.ts';

const WITH_COLONS = /^(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?=[ -]?[ap]))(?:[ -]?([ap])\.?m\.?)?/;
const COMPACT = /^(\d\d)(\d\d)(?:(\d\d)(?:\.?(\d{3,}))?)?/;
const ZONE = /^ ?([a-z]*) ?(?:([+-])(\d\d?)(?::?([0-5]\d))?)?(?: ?[([].*[)\]]| utc)?$/;

/** Milliseconds that a zone (`Z`, `+01:00`, `GMT-0500`, `EST`, or nothing for UTC) is ahead of UTC; NaN if unknown. */
function offsetOf(zone: string): number {
  if (zone === '') return 0;
  const match = ZONE.exec(zone);
  if (!match || Number(match[3]) > 14) return Number.NaN;
  const [, name, sign, hours, minutes = 0] = match;
  const named = ZONE_HOURS.get(name || (sign ? 'utc' : '')) ?? Number.NaN;
  return named * 3_600_000 + (sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000 : 0);
}

/**
 * A time of day (`9:30`, `09:30:00.250Z`, `4:00 PM EST`, `093000`) in milliseconds from midnight UTC; else NaN.
 * A zone's name, as in `09:30 US/Eastern`, is left for the caller to apply, who knows the date.
 */
export function parseClock(cell: string): number {
  const text = withoutZoneName(cell.toLowerCase().replace(/\s+/g, ' '));
  const match = WITH_COLONS.exec(text) ?? COMPACT.exec(text);
  if (!match) return Number.NaN;
  const [whole, hours, minutes = 0, seconds = 0, fraction = '', half] = match;
  if (half && Number(hours) > 12) return Number.NaN;
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, '0'));
  return sinceMidnight(hour, Number(minutes), Number(seconds)) + milliseconds - offsetOf(text.slice(whole.length));
}
