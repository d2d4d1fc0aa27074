import { defineKernel, type Line, type Operand } from '@windrow/engine';
import { larger, smaller } from './arithmetic.ts';

// A condition is a line of 1 where it holds and 0 where it does not.

const greater = defineKernel({
  inputs: ['a', 'b'],
  outputs: ['result'],
  simd: 'bars',
  run({ a, b, result }, _, from, to) {
    for (let i = from; i < to; i++) result[i] = a[i] > b[i] ? 1 : 0;
  },
});

const notLess = defineKernel({
  inputs: ['a', 'b'],
  outputs: ['result'],
  simd: 'bars',
  run({ a, b, result }, _, from, to) {
    for (let i = from; i < to; i++) result[i] = a[i] >= b[i] ? 1 : 0;
  },
});

const same = defineKernel({
  inputs: ['a', 'b'],
  outputs: ['result'],
  simd: 'bars',
  run({ a, b, result }, _, from, to) {
    for (let i = from; i < to; i++) result[i] = a[i] === b[i] ? 1 : 0;
  },
});

const selection = defineKernel({
  inputs: ['condition', 'a', 'b'],
  outputs: ['result'],
  simd: 'bars',
  run({ condition, a, b, result }, _, from, to) {
    for (let i = from; i < to; i++) result[i] = condition[i] !== 0 ? a[i] : b[i];
  },
});

/** `a > b`. */
export const above = (a: Operand, b: Operand): Line => greater({ a, b }).result;

/** `a < b`. */
export const below = (a: Operand, b: Operand): Line => above(b, a);

/** `a >= b`. */
export const atLeast = (a: Operand, b: Operand): Line => notLess({ a, b }).result;

/** `a <= b`. */
export const atMost = (a: Operand, b: Operand): Line => atLeast(b, a);

/** `a === b`. `equal(condition, 0)` is its negation. */
export const equal = (a: Operand, b: Operand): Line => same({ a, b }).result;

/** Every one of the conditions holds. */
export const all = (...conditions: Line[]): Line => conditions.reduce((a, b) => smaller(a, b));

/** At least one of the conditions holds. */
export const any = (...conditions: Line[]): Line => conditions.reduce((a, b) => larger(a, b));

/** `condition ? a : b`. */
export const choose = (condition: Operand, a: Operand, b: Operand): Line => selection({ condition, a, b }).result;
