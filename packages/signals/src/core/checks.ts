import { isObject, refuse } from '@windrow/core-empty/internal';

export function checkInterval(caller: string, subject: string, interval: number): number {
  if (Number.isInteger(interval) && interval >= 1 && interval <= 1e6) return interval;
  const Kind = typeof interval === 'number' ? RangeError : TypeError;
  return refuse(caller, subject, 'a whole number from 1 to 1000000', interval, Kind);
}

export function checkObject<Value>(caller: string, subject: string, value: Value): Value {
  return isObject(value) ? value : refuse(caller, subject, 'an object', value);
}

/** An array, typed array or other iterable as an array without holes. */
export function checkList<Item>(caller: string, subject: string, items: Iterable<Item>): Item[] {
  const isList = typeof items === 'object' && items !== null && Symbol.iterator in items;
  return isList ? Array.from(items) : refuse(caller, subject, 'an array', items);
}
