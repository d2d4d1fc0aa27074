import type { FieldName } from '../types.ts';

/** Where a bar holds each of its fields. */
export type Keys = Record<string, string | number>;

export const FIELD_NAMES: readonly FieldName[] = ['time', 'open', 'high', 'low', 'close', 'volume'];

/** The usual keys of each field, the likeliest first. */
const USUAL_KEYS: Record<FieldName, string[]> = {
  time: ['time', 'timestamp', 'date', 'datetime', 'opentime', 't', 'ts', 'open_time', 'starttime', 'start_time'],
  open: ['open', 'o', 'openprice'],
  high: ['high', 'h', 'highprice'],
  low: ['low', 'l', 'lowprice'],
  close: ['close', 'c', 'closeprice'],
  volume: ['volume', 'v', 'vol'],
};
// Beside a close these words mean other things: `amount` is then the turnover.
const TRADE_PRICE_KEYS = ['price', 'p'];
const TRADE_SIZE_KEYS = ['amount', 'size', 'qty', 'quantity', 'q'];

/**
 * The first of the lower-case `names` that is a key of `sample`, in any case. The exact spelling comes first, as
 * Binance has both `t` and `T`, `l` and `L`, `v` and `V`.
 */
export function findKey(
  sample: Record<string, unknown>,
  names: readonly string[],
  fits: (value: unknown) => boolean,
): string | undefined {
  const exact = names.find((name) => name in sample && fits(sample[name]));
  if (exact) return exact;
  const keys = Object.keys(sample).filter((key) => names.includes(key.toLowerCase()) && fits(sample[key]));
  return keys.sort((a, b) => names.indexOf(a.toLowerCase()) - names.indexOf(b.toLowerCase()))[0];
}

/** The keys of a bar object, or of an object of columns. Only a key whose value `fits` is taken. */
export function keysOfObject(sample: Record<string, unknown>, fits: (value: unknown) => boolean = () => true): Keys {
  // The `c` of a trade from Alpaca or Polygon lists its conditions.
  const hasTradeConditions = Array.isArray(sample.c) && typeof sample.p === 'number';
  const isTrade = hasTradeConditions || !findKey(sample, USUAL_KEYS.close, fits);
  const names = isTrade
    ? { ...USUAL_KEYS, close: TRADE_PRICE_KEYS, volume: [...USUAL_KEYS.volume, ...TRADE_SIZE_KEYS] }
    : USUAL_KEYS;
  const keys: Keys = {};
  for (const field of FIELD_NAMES) {
    const key = findKey(sample, names[field], fits);
    if (key) keys[field] = key;
  }
  return keys;
}

/** The keys of a `[time, open, high, low, close, volume]` row, which may end at its close. */
export const keysOfRow = (row: ArrayLike<unknown>): Keys =>
  Object.fromEntries(FIELD_NAMES.slice(0, row.length).map((field, position) => [field, position]));
