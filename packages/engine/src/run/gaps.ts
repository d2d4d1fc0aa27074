import { refuse } from '@windrow/core-empty/internal';
import { placeOf } from '../input/reading.ts';
import type { Runner } from './runner.ts';

/**
 * What a missing bar does. `skip`: it gives NaN and does not count. `fill`: the last bar is repeated.
 * `reset`: the indicator warms up again. `throw`: it is refused.
 */
export type Gaps = 'skip' | 'fill' | 'reset' | 'throw';

export function isGap(inputs: Float64Array[], i: number): boolean {
  for (let k = 0; k < inputs.length; k++) if (!Number.isFinite(inputs[k][i])) return true;
  return false;
}

/** The index of the first gap among the `count` bars that have been read into a block, or `count` if there is none. */
export function firstGap({ inputs, origin, workspace: { sum } }: Runner, count: number): number {
  // A finite sum, which SIMD finds quickly, rules gaps out.
  let isGapless = sum !== undefined;
  for (let k = 0; sum && isGapless && k < inputs.length; k++) {
    const address = inputs[k].byteOffset + 8 * origin;
    isGapless = Number.isFinite(sum(address, address + 8 * count));
  }
  if (isGapless) return count;
  let i = 0;
  while (i < count && !isGap(inputs, origin + i)) i++;
  return i;
}

export const refuseGap = (caller: string, index?: number): never =>
  refuse(caller, placeOf('bar', index), 'without missing values', NaN, RangeError);

/** Makes the bar at `i` a repeat of the one before, but at its own time if it has one. */
export function fillGap(fields: readonly string[], inputs: Float64Array[], i: number): void {
  inputs.forEach((input, k) => {
    if (fields[k] !== 'time' || !Number.isFinite(input[i])) input[i] = input[i - 1];
  });
}
