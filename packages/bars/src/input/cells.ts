import { isMissing } from '@windrow/core-empty';
import { isObject, refuse } from '@windrow/core-empty/internal';
import { FIELD_NAMES, keysOfObject } from './keys.ts';
import { isIterable, isList, keysOfBar, requireClose } from './shape.ts';

/** Bars in any form, taken apart into a list for each field. Their values have not been read yet. */
export interface Cells {
  lists: Record<string, ArrayLike<unknown>>;
  /** The rows or bar objects, if the bars came as such. */
  bars?: ArrayLike<unknown>;
  areRows?: boolean;
}

export const isColumn = (value: unknown): boolean => isIterable(value) || (isObject(value) && 'length' in value);

export const listOf = (column: unknown): ArrayLike<unknown> =>
  isList(column) ? column : Array.from(column as Iterable<unknown>);

export function cellsOf(caller: string, input: unknown, keep: readonly string[]): Cells {
  if (!isObject(input)) refuse(caller, 'bars', 'columns, or a list of bar objects or rows', input);
  return isIterable(input) ? cellsOfList(caller, listOf(input), keep) : cellsOfColumns(caller, input, keep);
}

function cellsOfColumns(caller: string, columns: Record<string, unknown>, keep: readonly string[]): Cells {
  const keys = keysOfObject(columns, isColumn);
  if (!('close' in keys) && columns.close !== undefined) refuse(caller, 'close', 'a series', columns.close);
  requireClose(caller, keys, columns);
  for (const name of keep) {
    if (!isColumn(columns[name])) throw new TypeError(`${caller}: the bars have no ${name} to keep`);
    keys[name] = name;
  }
  const lists = Object.fromEntries(Object.entries(keys).map(([field, key]) => [field, listOf(columns[key])]));
  const [first, ...others] = Object.keys(lists);
  const uneven = others.find((field) => lists[field].length !== lists[first].length);
  if (uneven) throw new RangeError(`${caller}: ${uneven} and ${first} differ in length`);
  return { lists };
}

function cellsOfList(caller: string, list: ArrayLike<unknown>, keep: readonly string[]): Cells {
  // An exchange with nothing to send gives an empty list, which must suit every indicator.
  if (list.length === 0) return { lists: Object.fromEntries([...FIELD_NAMES, ...keep].map((field) => [field, []])) };
  const bars = list as readonly (Record<string, unknown> | undefined)[];
  const first = bars.find((bar) => !isMissing(bar));
  if (!isObject(first)) return { lists: { close: list } };

  const areRows = isList(first);
  const stray = bars.findIndex((bar) => (isObject(bar) ? isList(bar) !== areRows : !isMissing(bar)));
  if (stray >= 0) refuse(caller, `bars[${stray}]`, areRows ? 'a row' : 'a bar object', bars[stray]);
  const keys = keysOfBar(caller, first, keep);
  // JSON often leaves out a value that is missing, and the first bar may be such a one.
  for (const field of FIELD_NAMES)
    if (!(field in keys) && bars.some((bar) => bar?.[field] !== undefined)) keys[field] = field;
  const fields = [...FIELD_NAMES, ...keep].filter((field) => field in keys);
  const listAt = (key: string | number) => bars.map((bar) => bar?.[key]);
  return { lists: Object.fromEntries(fields.map((field) => [field, listAt(keys[field])])), bars, areRows };
}
