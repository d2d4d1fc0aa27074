import { readSeriesInto } from '@windrow/core-empty';
import { isObject } from '@windrow/core-empty/internal';
import { fieldOf, readValue, requireField } from './read-bar.ts';
import { readPlainBars } from './read-plain-bars.ts';
import { readTime } from './read-time.ts';
import type { List, Table } from './table.ts';
import { checkOrder, timeAt } from './time-order.ts';

/** Writes each field of bars `[from, to)` to its target, from `offset` on, and checks that their times are in order. */
export function readBlock(table: Table, from: number, to: number, targets: readonly Float64Array[], offset: number) {
  let rest = from;
  if (table.form === 'objects' && targets.length > 0 && from < to) {
    // The first time of a series has checks of its own.
    checkOrder(table, from, from + 1);
    rest = readPlainBars(table, from, to, targets, offset);
  }
  for (let k = 0; k < targets.length; k++) readField(table, k, rest, to, targets[k], offset + rest - from);
  checkOrder(table, rest, to);
}

function readField(table: Table, k: number, from: number, to: number, target: Float64Array, offset: number): void {
  const source = table.sources[k];
  const { name, fields } = table.reading;
  const field = fields[k];
  if (typeof source === 'number') target.fill(source, offset, offset + to - from);
  else if (table.form === 'objects') readFromObjects(name, field, source, from, to, target, offset);
  else if (source instanceof Float64Array) {
    target.set(to - from < table.length ? source.subarray(from, to) : source, offset);
  } else if (field === 'time') {
    for (let i = from; i < to; i++) target[offset + i - from] = readTime(name, source[i], table.timeKey, i);
  } else readSeriesInto(target, offset, source, from, to, `${name}: ${table.form === 'series' ? 'input' : field}`);
}

function readFromObjects(
  name: string,
  field: string,
  bars: List,
  from: number,
  to: number,
  target: Float64Array,
  offset: number,
): void {
  for (let i = from; i < to; i++) {
    const bar = bars[i];
    let value: unknown;
    if (isObject(bar)) value = fieldOf(bar, field);
    else requireField(name, bar, field);
    target[offset + i - from] = typeof value === 'number' ? value : readValue(name, value, field, i);
  }
}

/** Runs the checks that kernels ask for on all the times of a batch call. */
export function checkAllTimes(table: Table): void {
  for (const checks of table.reading.timeChecks ?? []) checks.all?.(timesOf(table));
}

function* timesOf(table: Table): Generator<number> {
  for (let i = 0; i < table.length; i++) yield readTime(table.reading.name, timeAt(table, i), table.timeKey, i);
}

/** The whole table as a `Float64Array` for each field. If they all are one already, nothing is copied. */
export function readColumns(table: Table): Float64Array[] {
  const { sources, length, form } = table;
  if (form !== 'objects' && sources.every((source) => source instanceof Float64Array)) {
    checkOrder(table, 0, length);
    return sources;
  }
  const columns = sources.map(() => new Float64Array(length));
  readBlock(table, 0, length, columns, 0);
  return columns;
}
