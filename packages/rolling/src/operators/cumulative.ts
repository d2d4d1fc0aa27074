import { defineKernel, type Line, type Operand } from '@windrow/engine';

const runningTotal = defineKernel({
  name: 'cumulative',
  inputs: ['x'],
  outputs: ['total'],
  state: { total: 1 },
  simd: 'calls',
  run({ x, total }, _, from, to) {
    let sum = total[from - 1];
    for (let i = from; i < to; i++) {
      sum += x[i];
      total[i] = sum;
    }
  },
});

/** The sum of all bars so far. */
export const cumulative = (x: Operand): Line => runningTotal({ x }).total;
