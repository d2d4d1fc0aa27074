import { refuse } from '@windrow/core-empty/internal';
import { applyKernel } from './apply.ts';
import type { Kernel } from './kernel.ts';
import type { Line, Operand } from './line.ts';
import { toLines } from './operand.ts';

/**
 * A line computed bar by bar from the values of other lines, by a function that keeps no state.
 * It is the shortest way to write a formula; a kernel is the fastest.
 */
export function combine(lines: readonly Operand[], formula: (...values: number[]) => number): Line {
  if (!Array.isArray(lines)) refuse('combine', 'its first argument', 'an array of lines', lines);
  if (typeof formula !== 'function') refuse('combine', 'the formula', 'a function', formula);
  const inputs = lines.map((_, k) => `lines[${k}]`);
  const kernel: Kernel = {
    inputs,
    outputs: ['result'],
    run(columns, _, from, to) {
      const { result } = columns;
      const sources = inputs.map((name) => columns[name]);
      const values: number[] = [];
      for (let i = from; i < to; i++) {
        for (let k = 0; k < sources.length; k++) values[k] = sources[k][i];
        result[i] = formula(...values);
      }
    },
  };
  const named = Object.fromEntries(inputs.map((name, k) => [name, lines[k]]));
  return applyKernel(kernel, toLines('combine', inputs, named), {}).own.result;
}
