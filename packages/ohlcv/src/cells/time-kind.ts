import { type Cell, isMissing, timeNumberOf } from './kinds.ts';
import { EPOCH_UNITS, type TimeUnit } from './time-unit.ts';
import { hasOffset, zoneNamedIn } from './zone-names.ts';

/**
 * What a file's times say: `epochs` and `zoned` times are instants; `clocks` are local; `midnights` are dates with 00:00
 * after each; `dates` have no time of day at all.
 */
export type TimeKind = 'epochs' | 'zoned' | 'clocks' | 'midnights' | 'dates';

const CLOCK = /\d:\d|^\d{8}[t _-]?\d\d|\d ?[ap]\.?m/i;
const MIDNIGHT = /(^|[^:\d]|^\d{8})(00?:?00(:?00)?(\.0+)?|12:00(:00)?\s?am|0)$/i;

/** The kind of the first cells of a column of dates and, if there is one, of the column of times of day. */
export function timeKindOf(dates: readonly Cell[], clocks: readonly Cell[], unit?: TimeUnit): TimeKind {
  const apart = clocks.length > 0;
  if (!apart && EPOCH_UNITS.some((epochUnit) => epochUnit === unit)) return 'epochs';
  if (!apart && unit === 'excel') return dates.some((cell) => timeNumberOf(cell) % 1 > 0) ? 'clocks' : 'dates';
  const written = (apart ? clocks : dates).filter((cell) => !isMissing(cell)).map(String);
  if (written.slice(0, 2).some((text) => hasOffset(text) || zoneNamedIn(text))) return 'zoned';
  const timed = apart ? written : written.filter((text) => CLOCK.test(text));
  if (timed.length === 0) return 'dates';
  return timed.every((text) => MIDNIGHT.test(text)) ? 'midnights' : 'clocks';
}
