import { isMissing, readSeriesInto } from '@windrow/core-empty';
import { isObject, refuse } from '../errors.ts';
import type { Setup } from '../setup.ts';
import { fieldOf, LAST_DATE, laterTime, readValue, requireField } from './read-field.ts';

/** The input of a batch call, in whatever form it came. It is read a block at a time and never copied whole. */
export interface Table {
  name: string;
  length: number;
  fields: string[];
  /** For each field, its column, or the list of bar objects. */
  lists: unknown[][];
  times?: unknown[];
  hasBars: boolean;
  /** What errors call a plain series. */
  label?: string;
}

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  ArrayBuffer.isView(value) || (isObject(value) && Symbol.iterator in value);

/** Checks that `input` has the `fields`. A typed array stands in for an array throughout. */
export function tableOf({ name, takesSeries }: Setup, input: unknown, fields: string[]): Table {
  let length: number | undefined;
  const listOf = (value: unknown, label: string) => {
    if (!isIterable(value)) refuse(name, label, 'a series', value);
    const list = (ArrayBuffer.isView(value) || Array.isArray(value) ? value : [...value]) as unknown[];
    length ??= list.length;
    if (list.length !== length) refuse(name, `the length of ${label}`, `${length}`, list.length, RangeError);
    return list;
  };

  let lists: Table['lists'];
  let times: Table['times'];
  let hasBars = false;
  let label: string | undefined;
  if (isObject(input) && !isIterable(input)) {
    lists = fields.map((field) => listOf(fieldOf(input, field), field));
    if (input.time) times = lists[fields.indexOf('time')] ?? listOf(input.time, 'time');
  } else {
    label = 'input';
    const list = listOf(input, label);
    // Doubles are no bars, and a look at the first would be one more wait for memory.
    const first = takesSeries && list instanceof Float64Array ? 0 : list.find((item) => !isMissing(item));
    hasBars = isObject(first) || !takesSeries;
    if (hasBars) for (const field of fields) requireField(name, first, field);
    if (isObject(first) && 'time' in first) times = list;
    lists = fields.map(() => list);
  }
  return { name, length: length as number, fields, lists, times, hasBars, label };
}

/** Writes one field of bars `[from, to)` into `target`, from `offset` on. */
export function readColumn(
  table: Table,
  field: string,
  from: number,
  to: number,
  target: Float64Array,
  offset: number,
): void {
  const { name, hasBars } = table;
  const list = table.lists[table.fields.indexOf(field)];
  if (list instanceof Float64Array) target.set(to - from < table.length ? list.subarray(from, to) : list, offset);
  else if (hasBars || field === 'time') {
    for (let i = from; i < to; i++) {
      let value = list[i];
      if (hasBars) {
        if (isObject(value)) value = fieldOf(value, field);
        else requireField(name, value, field);
      }
      target[offset++] = typeof value === 'number' ? value : readValue(name, value, field, i);
    }
  } else readSeriesInto(target, offset, list, from, to, `${name}: ${table.label ?? field}`);
}

/** Checks that the times of bars `[from, to)`, if they have any, go on from `latest`, and returns the last. */
export function checkTimes({ name, times, hasBars }: Table, latest: number, from: number, to: number): number {
  for (let i = from; times && i < to; i++) {
    const time = hasBars ? (times[i] as { time?: unknown } | null)?.time : times[i];
    latest = typeof time === 'number' && time >= latest && time < LAST_DATE ? time : laterTime(name, latest, time, i);
  }
  return latest;
}
