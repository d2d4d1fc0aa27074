import { refuse } from '@windrow/core-empty/internal';

/** Throws unless `value` is a number and `holds` is true: a RangeError for a number, else a TypeError. */
export function checkNumber(caller: string, name: string, value: unknown, holds: boolean, wanted: string): void {
  if (typeof value !== 'number') refuse(caller, name, wanted, value);
  if (!holds) refuse(caller, name, wanted, value, RangeError);
}

export function checkFinite(caller: string, name: string, value: number): void {
  checkNumber(caller, name, value, Number.isFinite(value), 'a finite number');
}

/** For an index or a length. */
export function checkCount(caller: string, name: string, value: number, max = Number.MAX_SAFE_INTEGER): void {
  if (!(Number.isInteger(value) && value >= 0 && value <= max)) {
    checkNumber(caller, name, value, false, `a whole number from 0 to ${max}`);
  }
}

export function checkArray(caller: string, name: string, value: ArrayLike<unknown>): void {
  if (typeof value !== 'object' || !Number.isInteger(value?.length))
    refuse(caller, name, 'an array or a typed array', value);
}

export function checkFunction(caller: string, name: string, value: unknown): void {
  if (typeof value !== 'function') refuse(caller, name, 'a function', value);
}

/** For an array about to be written. A plain array grows, but a typed array would drop the excess in silence. */
export function checkRoom(caller: string, name: string, array: ArrayLike<unknown>, length: number): void {
  if (array.length < length && !Array.isArray(array)) {
    throw new RangeError(`${caller}: ${name} must have room for ${length} elements, got ${array.length}`);
  }
}
