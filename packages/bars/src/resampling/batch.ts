import { isPlainDate, requireMilliseconds, requireTimeInSession } from '@windrow/calendar';
import { isMissing } from '@windrow/core-empty';
import { quote } from '../errors.ts';
import { cellsOf } from '../input/cells.ts';
import { columnsOf, firstPresent, requireTimes } from '../input/read-columns.ts';
import { isNumericTime, requireOrder } from '../input/times.ts';
import { LEFT_OUT, mergeGroups, tradesAsBars } from '../merging/rules.ts';
import type { Columns } from '../types.ts';
import { withFilledBars } from './fill.ts';
import { checkResampleOptions, type ResampleOptions } from './options.ts';
import { refuseMixedDates, type Schedule, scheduleOf, tellsDatesApart } from './schedule.ts';

function hasPlainDates(written: ArrayLike<unknown>, options: ResampleOptions): boolean {
  if (ArrayBuffer.isView(written) || !tellsDatesApart(options)) return false;
  const kinds = new Set<boolean>();
  for (let i = 0; i < written.length; i++) if (!isMissing(written[i])) kinds.add(isPlainDate(written[i]));
  if (kinds.size > 1) refuseMixedDates();
  return kinds.has(true);
}

/** Catches `1m` written for `1M`. */
function requireLongerBars(interval: string, length: number, times: Float64Array): void {
  if (times.length > 2 && times.every((time, i) => i === 0 || time - times[i - 1] > length)) {
    throw new RangeError(
      `resample: ${quote(interval)} is shorter than the time between the bars (1m is a minute, 1M a month)`,
    );
  }
}

/** The group of each bar, and the open and the stamp of each group's period. */
function groupByPeriod(times: Float64Array, { periods, instantOf, stampOf }: Schedule) {
  const groups = new Int32Array(times.length).fill(LEFT_OUT);
  const opens: number[] = [];
  const stamps: number[] = [];
  let open = NaN;
  for (let i = 0; i < times.length; i++) {
    const period = Number.isNaN(times[i]) ? undefined : periods.at(instantOf(times[i]));
    if (!period) continue;
    if (period.open !== open) {
      open = period.open;
      opens.push(open);
      stamps.push(stampOf(period));
    }
    groups[i] = opens.length - 1;
  }
  return { groups, opens, stamps };
}

export function resampleColumns(input: unknown, interval: string, options: ResampleOptions): Columns {
  checkResampleOptions(options);
  const timed = scheduleOf(interval, options);
  const cells = cellsOf('resample', input, options.keep ?? []);
  const columns = columnsOf('resample', cells);
  const times = requireTimes('resample', columns);
  const firstTime = firstPresent(cells.lists.time);
  if (isNumericTime(firstTime)) requireMilliseconds(Number(firstTime), 'resample');
  requireOrder('resample', times);
  // Trades, and bars that are to be filled, may well be sparse.
  if (!options.trades && !options.fill) requireLongerBars(interval, timed.periods.interval.length, times);

  const schedule = hasPlainDates(cells.lists.time, options) ? scheduleOf(interval, options, true) : timed;
  const { groups, opens, stamps } = groupByPeriod(times, schedule);
  if (opens.length === 0) requireTimeInSession(times.map(schedule.instantOf), options, 'resample');
  const { time: _, ...fields } = options.trades ? tradesAsBars(columns) : columns;
  const merged = { time: new Float64Array(stamps), ...mergeGroups(fields, groups, opens.length) };
  return options.fill ? withFilledBars(merged, opens, schedule) : merged;
}
