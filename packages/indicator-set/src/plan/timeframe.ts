import { type Period, type Periods, periodsOf } from '@windrow/calendar';
import { refuse } from '@windrow/core-empty/internal';
import { CALLER } from '../errors.ts';
import type { SetOptions } from './set-options.ts';

/** The longer bars on which a member runs. */
export interface Timeframe {
  periods: Periods;
  /** The same for all spellings of one timeframe, such as `1h` and `60m`. */
  id: string;
  /** When the bar that opens at `time` is over. Without the set's `interval` that is not known, and this gives NaN. */
  endOfBar(time: number): number;
}

function barEnds(options: SetOptions): Timeframe['endOfBar'] {
  if (options.interval === undefined) return () => NaN;
  const bars = periodsOf(options.interval, options, CALLER);
  const { unit, length } = bars.interval;
  // Days and months differ in length, so a long bar ends where the calendar says.
  return unit === 'millisecond' ? (time) => time + length : (time) => (bars.at(time) as Period).close;
}

export function timeframeOf(text: string, options: SetOptions): Timeframe {
  const periods = periodsOf(text, options, CALLER);
  const { unit, length } = periods.interval;
  const { interval } = options;
  if (interval !== undefined && length < periodsOf(interval).interval.length) {
    refuse(
      CALLER,
      'timeframe',
      `at least the set's interval, ${interval} (1m is a minute, 1M a month)`,
      text,
      RangeError,
    );
  }
  return { periods, id: `${length} ${unit === 'month'}`, endOfBar: barEnds(options) };
}
