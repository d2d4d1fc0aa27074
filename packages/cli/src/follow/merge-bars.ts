import { shapeBars, type Values } from '@windrow/scan/internal';
import type { Flags } from '../arguments/flags.ts';

/** The resampled bar that `bar` falls in. It includes `before`, the merge of earlier bars, if that is of the same period. */
export function mergeBars(before: Values<number> | undefined, bar: Values<number>, flags: Flags): Values<number> {
  const bars = before ? [before, bar] : [bar];
  const keys = Object.keys(bar);
  const merged = shapeBars(
    Object.fromEntries(keys.map((key) => [key, Float64Array.from(bars, (each) => each[key])])),
    flags,
  );
  return Object.fromEntries(keys.map((key) => [key, merged[key][merged[key].length - 1]]));
}
