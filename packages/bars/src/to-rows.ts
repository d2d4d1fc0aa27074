import { readSeries, type Series } from '@windrow/core-empty';
import { isObject, refuse } from '@windrow/core-empty/internal';
import { readTimeColumn } from './input/read-time-column.ts';
import { isIterable } from './input/shape.ts';
import type { BarsInput } from './types.ts';

type Fields<Result> = {
  [Name in keyof Result]: NonNullable<Result[Name]> extends Series ? number | null : Fields<Result[Name]>;
};

/** One bar of a result. A single series is its `value`. Bars without times give rows without a `time`. */
export type RowOf<Result> = { time?: number | null } & (Result extends Series
  ? { value: number | null }
  : Fields<Result>);

/** Gives a function from an index to that bar's part of a result, and notes the length of each series under its name. */
function pickerOf(result: unknown, name: string, lengths: Map<string, number>): (i: number) => unknown {
  if (isIterable(result)) {
    const values = readSeries(result as Series, `toRows: ${name}`);
    lengths.set(name, values.length);
    return (i) => (Number.isNaN(values[i]) ? null : values[i]);
  }
  if (!isObject(result)) refuse('toRows', name, 'a series or an object of series', result);
  const parts = Object.entries(result)
    .filter(([, part]) => part !== undefined)
    .map(([key, part]) => [key, pickerOf(part, `${name}.${key}`, lengths)] as const);
  return (i) => Object.fromEntries(parts.map(([key, pick]) => [key, pick(i)]));
}

/**
 * A result as one plain object for each bar, ready for JSON: its `time` in epoch milliseconds, and `null` where there
 * is no value. The result is a series, an object of series (bars are one), or that of a set, whose nesting is kept.
 *
 * @example toRows(sma(bars, 2), bars) // [{ time: 1741014000000, value: null }, ...]
 */
export function toRows<Result extends object>(result: Result, bars?: BarsInput): RowOf<Result>[] {
  const lengths = new Map<string, number>();
  const time = bars === undefined ? undefined : readTimeColumn('toRows', bars);
  const pickTime = time && pickerOf({ time }, 'bars', lengths);
  const pick = pickerOf(isIterable(result) ? { value: result } : result, 'result', lengths);

  const [length = 0] = lengths.values();
  for (const [name, each] of lengths) {
    if (each !== length) refuse('toRows', `the length of ${name}`, `${length}`, each, RangeError);
  }
  return Array.from({ length }, (_, i) => Object.assign(pickTime?.(i) ?? {}, pick(i)) as RowOf<Result>);
}
