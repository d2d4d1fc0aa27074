import { isObject, refuse } from '@windrow/core-empty/internal';
import { placeOf } from '../errors.ts';
import { type Keys, keysOfObject, keysOfRow } from './keys.ts';

const ROW = '[time, open, high, low, close, volume]';

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

export const isIterable = (value: unknown): value is Iterable<unknown> => isObject(value) && Symbol.iterator in value;

/** Refuses an object in which no close was found, and says what it has. */
export function requireClose(caller: string, keys: Keys, sample: object): void {
  if ('close' in keys) return;
  const found = Object.keys(sample).slice(0, 12).join(', ') || 'none';
  const hint = sample instanceof Promise ? 'this is a Promise: await it' : `the keys are ${found}`;
  throw new TypeError(`${caller}: bars need a close, under a key such as close, c or price, but ${hint}`);
}

/** The keys of a row or a bar object, with the caller's own fields that are to be kept. */
export function keysOfBar(caller: string, bar: Record<string, unknown>, keep: readonly string[]): Keys {
  if (isList(bar) && bar.length < 5) refuse(caller, 'the length of a row', `5 or more, as in ${ROW}`, bar.length);
  const keys = isList(bar) ? keysOfRow(bar) : keysOfObject(bar);
  requireClose(caller, keys, bar);
  for (const name of keep) {
    if (!(name in bar)) throw new TypeError(`${caller}: the bars have no ${name} to keep`);
    keys[name] = name;
  }
  return keys;
}

/** A row has no names, so its prices are the only sign that it is in another order. A missing price passes. */
export function requireRowOrder(
  caller: string,
  open: number,
  high: number,
  low: number,
  close: number,
  index?: number,
) {
  const isHighWrong = high < open || high < low || high < close;
  if (!isHighWrong && !(low > open || low > close)) return;
  const fault = isHighWrong ? `high, ${high}, is not its highest price` : `low, ${low}, is not its lowest price`;
  throw new RangeError(
    `${caller}: ${placeOf('row', index)} seems to have another column order than ${ROW}: its ${fault}. ` +
      'Map the rows to objects with those keys',
  );
}
