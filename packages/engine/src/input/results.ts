import { isObject, refuse } from '../errors.ts';
import type { Setup } from '../setup.ts';
import { isIterable } from './table.ts';

export type Result = Float64Array | Record<string, Float64Array>;

/** The result of one option set: the caller's `out`, checked, or fresh arrays. Its arrays are added to `arrays`. */
export function resultFor(
  { name, names }: Setup,
  input: unknown,
  length: number,
  options: unknown,
  arrays: Float64Array[],
): Result {
  const out = isObject(options) ? options.out : undefined;
  const result: Record<string, Float64Array> = {};
  for (const key of names ?? ['']) {
    let array = (names ? (out as typeof result)?.[key] : out) as Float64Array;
    if (out === undefined) array = new Float64Array(length);
    else {
      const label = names ? `out.${key}` : 'out';
      // By its tag, so that one from another realm, such as a test runner's sandbox, passes too.
      if (array?.[Symbol.toStringTag] !== 'Float64Array') refuse(name, label, 'a Float64Array', array);
      if (array.length !== length) refuse(name, `the length of ${label}`, `${length}`, array.length, RangeError);
      const { buffer } = array;
      const check = (other: unknown) => {
        if (
          ArrayBuffer.isView(other) &&
          other.buffer === buffer &&
          array.byteOffset < other.byteOffset + other.byteLength &&
          other.byteOffset < array.byteOffset + 8 * length
        ) {
          refuse(name, label, 'without overlap with inputs or outputs', array, RangeError);
        }
      };
      arrays.forEach(check);
      if (isIterable(input)) check(input);
      else for (const field in input as object) check((input as typeof result)[field]);
    }
    arrays.push(array);
    if (!names) return array;
    result[key] = array;
  }
  return (out ?? result) as Result;
}
