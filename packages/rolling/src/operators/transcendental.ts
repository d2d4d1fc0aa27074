import { defineKernel, type Line, type Operand } from '@windrow/engine';

// WebAssembly has no instructions for these, so they have no SIMD twins.

const logarithm = defineKernel({
  inputs: ['x'],
  outputs: ['result'],
  run({ x, result }, _, from, to) {
    for (let i = from; i < to; i++) result[i] = Math.log(x[i]);
  },
});

const arcTangent = defineKernel({
  inputs: ['x'],
  outputs: ['result'],
  mayBeMissing: false,
  run({ x, result }, _, from, to) {
    for (let i = from; i < to; i++) result[i] = Math.atan(x[i]);
  },
});

/** The natural logarithm. */
export const log = (x: Operand): Line => logarithm({ x }).result;

/** The arc tangent, in radians. */
export const atan = (x: Operand): Line => arcTangent({ x }).result;
