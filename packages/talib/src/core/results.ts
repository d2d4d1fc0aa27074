import type { TalibMeta } from './types.ts';

function blankToZero(values: Float64Array): void {
  for (let i = 0; i < values.length; i++) values[i] ||= 0;
}

/** The engine's result as TA-Lib's: one array, or a tuple of them. */
export function arraysOf(
  { outputs, integerOutputs, integer }: TalibMeta,
  result: Float64Array | Record<string, Float64Array>,
) {
  if (outputs.length === 1) return result as Float64Array;
  const arrays = outputs.map((_, k) => (result as Record<number, Float64Array>)[k]);
  // The engine has one mark for a bar without a value. That is 0 only if all outputs are whole numbers.
  if (!integer) for (const name of integerOutputs) blankToZero(arrays[outputs.indexOf(name)]);
  return arrays;
}

/** The engine's value for one bar as TA-Lib's: one number, or a tuple of them. */
export function numbersOf({ outputs, integerOutputs, integer }: TalibMeta, value: number | Record<string, number>) {
  if (typeof value === 'number') return integer ? value || 0 : value;
  const numbers = outputs.map((_, k) => value[k]);
  for (const name of integerOutputs) numbers[outputs.indexOf(name)] ||= 0;
  return numbers;
}
