import { forPlainDates, type Period, type Periods, periodsOf } from '@windrow/calendar';
import { refuseToMake } from '../limits.ts';
import type { ResampleOptions } from './options.ts';

const DAY = 86_400_000;

/** Where bars belong and how merged ones are stamped: what the batch call and the stream have in common. */
export interface Schedule {
  periods: Periods;
  /** An instant within the bar that is stamped `time`. */
  instantOf(time: number): number;
  stampOf(period: Period): number;
  /** The periods to fill between two that have bars, given by their opens. A gap that alone is past `limit` is refused. */
  absentBetween(before: number, after: number, limit: number): Iterable<Period>;
}

export const refuseToFill = (limit: number): never =>
  refuseToMake('resample', limit, 'filled bars', 'Check the times, or fill at a longer interval');

export function scheduleOf(interval: string, options: ResampleOptions, hasPlainDates = false): Schedule {
  const calendar = hasPlainDates ? forPlainDates(options) : options;
  const periods = periodsOf(interval, calendar, 'resample');
  const sessions = calendar.session === undefined ? undefined : periodsOf('1d', calendar, 'resample');

  function* periodsWithin(from: number, to: number, limit: number) {
    if ((to - from) / periods.interval.length > limit) refuseToFill(limit);
    for (let period = periods.atOrAfter(from); period.open < to; period = periods.atOrAfter(period.close)) yield period;
  }

  // A session without any bar is taken for a weekend or a holiday, and is not filled.
  function* absentBetween(before: number, after: number, limit: number) {
    const { close } = periods.atOrAfter(before);
    if (close >= after) return;
    const pause = Math.min(sessions?.atOrAfter(before).close ?? Infinity, after);
    yield* periodsWithin(close, pause, limit);
    if (sessions && pause < after) yield* periodsWithin(sessions.atOrAfter(after).open, after, limit);
  }

  if (options.stamp !== 'end')
    return { periods, absentBetween, instantOf: (time) => time, stampOf: ({ open }) => open };
  // A plain date names a whole day, so a period of such days ends with its last date, not with the midnight after.
  if (hasPlainDates) {
    return {
      periods,
      absentBetween,
      instantOf: (time) => time,
      stampOf: ({ open, close }) => Math.max(open, close - DAY),
    };
  }
  return { periods, absentBetween, instantOf: (time) => Math.ceil(time) - 1, stampOf: ({ close }) => close };
}

/** Whether the options place a plain date elsewhere than they would its midnight. If so, the two cannot be mixed. */
export const tellsDatesApart = ({ timeZone = 'UTC', session, stamp }: ResampleOptions): boolean =>
  timeZone !== 'UTC' || session !== undefined || stamp === 'end';

export function refuseMixedDates(): never {
  throw new RangeError('resample: some times are plain dates and some have a time of day. Write them all one way');
}

/** A field of a filled bar. The caller's own fields stay as they were in the bar before. */
export function filledValue(field: string, lastClose: number, valueBefore: number): number {
  if (field === 'volume') return 0;
  return field === 'open' || field === 'high' || field === 'low' || field === 'close' ? lastClose : valueBefore;
}
