import { requireMilliseconds } from '@windrow/calendar';
import { readSeries, type Series } from '@windrow/core-empty';
import { refuse } from '@windrow/core-empty/internal';
import { readTimeColumn } from './input/read-time-column.ts';
import { requireOrder } from './input/times.ts';
import type { BarsInput } from './types.ts';

/**
 * A series as `{ time, value }` points with whole epoch seconds, as lightweight-charts takes them. Bars without a value
 * give no point. That library refuses a repeated time, so of the bars within one second the last is kept.
 *
 * `Seconds` is for a library that brands its times: `toPoints<UTCTimestamp>(values, bars)`.
 */
export function toPoints<Seconds = number>(series: Series, bars: BarsInput): { time: Seconds; value: number }[] {
  const values = readSeries(series, 'toPoints: the series');
  const times = readTimeColumn('toPoints', bars);
  if (!times) throw new TypeError('toPoints: the bars have no times');
  requireOrder('toPoints', times);
  if (values.length !== times.length)
    refuse('toPoints', 'the length of the series', `${times.length}`, values.length, RangeError);
  requireMilliseconds(times.find((time) => !Number.isNaN(time)) ?? 0, 'toPoints');

  const points: { time: Seconds; value: number }[] = [];
  values.forEach((value, i) => {
    if (Number.isNaN(value) || Number.isNaN(times[i])) return;
    const time = Math.floor(times[i] / 1000) as Seconds;
    if (points.at(-1)?.time === time) points.pop();
    points.push({ time, value });
  });
  return points;
}
