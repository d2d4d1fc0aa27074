import type { TalibMeta } from './types.ts';

/** The engine's result as TA-Lib's: one array, or a tuple of them. */
export const arraysOf = ({ outputs }: TalibMeta, result: Float64Array | Record<string, Float64Array>) =>
  outputs.length === 1 ? (result as Float64Array) : outputs.map((_, k) => (result as Record<number, Float64Array>)[k]);

/** The engine's value for one bar as TA-Lib's: one number, or a tuple of them. */
export function numbersOf({ outputs, integer }: TalibMeta, value: number | Record<string, number>) {
  if (typeof value === 'number') return integer ? value || 0 : value;
  const numbers = outputs.length === 2 ? [value[0], value[1]] : [value[0], value[1], value[2]];
  return integer ? numbers.map((number) => number || 0) : numbers;
}
