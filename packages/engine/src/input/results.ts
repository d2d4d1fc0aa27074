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

  const take = (given: unknown, label: string): Float64Array => {
    const array = (out === undefined ? new Float64Array(length) : given) as Float64Array;
    if (out !== undefined) {
      // By its tag, so that one from another realm, such as a test runner's sandbox, passes too.
      if (array?.[Symbol.toStringTag] !== 'Float64Array') refuse(name, label, 'a Float64Array', array);
      if (array.length !== length) refuse(name, `the length of ${label}`, `${length}`, array.length, RangeError);
      const { buffer, byteOffset } = array;
      for (const other of [...arrays, ...(isIterable(input) ? [input] : Object.values(input as object))]) {
        const overlaps =
          ArrayBuffer.isView(other) &&
          other.buffer === buffer &&
          byteOffset < other.byteOffset + other.byteLength &&
          other.byteOffset < byteOffset + 8 * length;
        if (overlaps) refuse(name, label, 'without overlap with inputs or outputs', array, RangeError);
      }
    }
    arrays.push(array);
    return array;
  };

  if (!names) return take(out, 'out');
  const result: Record<string, Float64Array> = {};
  for (const key of names) result[key] = take((out as typeof result)?.[key], `out.${key}`);
  return (out ?? result) as Result;
}
