import { isObject, refuse } from '@windrow/core-empty/internal';
import { isColumn, listOf } from './cells.ts';
import { keysOfObject } from './keys.ts';
import { firstPresent, readTimes } from './read-columns.ts';
import { isIterable, isList } from './shape.ts';

/** The times of bars in any form, if they have times. They need no other field. */
export function readTimeColumn(caller: string, input: unknown): Float64Array | undefined {
  if (!isObject(input)) refuse(caller, 'bars', 'columns, or a list of bar objects or rows', input);
  if (!isIterable(input)) {
    const key = keysOfObject(input, isColumn).time;
    return key === undefined ? undefined : readTimes(caller, listOf(input[key]));
  }
  const bars = listOf(input);
  if (bars.length === 0) return new Float64Array(0);
  const first = firstPresent(bars);
  const key = isList(first) ? 0 : isObject(first) ? keysOfObject(first).time : undefined;
  if (key === undefined) return undefined;
  return readTimes(
    caller,
    Array.from(bars, (bar) => (isObject(bar) ? bar[key] : bar)),
  );
}
