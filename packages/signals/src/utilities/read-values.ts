import type { Arithmetic } from '../arithmetic/arithmetic.ts';
import { checkList } from '../core/checks.ts';

/** A user's list in the given arithmetic. */
export const readValues = <T>(
  math: Arithmetic<T>,
  caller: string,
  values: Iterable<unknown>,
  subject = 'values',
): T[] => checkList(caller, subject, values).map((value, i) => math.read(value, caller, `${subject}[${i}]`));

/** The same, where an empty list has no answer. */
export function readSomeValues<T>(
  math: Arithmetic<T>,
  caller: string,
  values: Iterable<unknown>,
  subject = 'values',
): T[] {
  const list = readValues(math, caller, values, subject);
  if (!list.length) throw new RangeError(`${caller}: ${subject} must not be empty`);
  return list;
}
