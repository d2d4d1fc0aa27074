import { parseDateNumber } from '@windrow/calendar';
import { isObject, refuse } from '@windrow/core-empty/internal';
import { readBar } from './input/read-bar.ts';
import { isDateNumber, isNumericTime, unitConversion } from './input/times.ts';
import type { ValuesOf } from './types.ts';

/**
 * Turns one row or bar object into a bar of numbers, by the rules of `toBars`.
 *
 * @example toBar({ t: 1741014000, c: '10.5' }) // { time: 1741014000000, close: 10.5 }
 */
export function toBar<Item extends object>(bar: Item): ValuesOf<Item> {
  if (!isObject(bar)) refuse('toBar', 'a bar', 'an object or a row', bar);
  const { values, writtenTime } = readBar('toBar', bar);
  if (isNumericTime(writtenTime)) {
    const convert = isDateNumber(values.time) ? parseDateNumber : unitConversion(Math.abs(values.time));
    values.time = convert(values.time);
  }
  return values as ValuesOf<Item>;
}
