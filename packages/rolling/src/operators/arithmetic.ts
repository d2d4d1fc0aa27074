import { defineKernel, type Line, type Operand } from '@windrow/engine';

const weighted = defineKernel({
  inputs: ['a', 'b'],
  outputs: ['result'],
  params: ['aWeight', 'bWeight'],
  simd: 'bars',
  run({ a, b, result }, { aWeight, bWeight }, from, to) {
    for (let i = from; i < to; i++) result[i] = a[i] * aWeight + b[i] * bWeight;
  },
});

const affine = defineKernel({
  inputs: ['x'],
  outputs: ['result'],
  params: ['factor', 'offset'],
  simd: 'bars',
  run({ x, result }, { factor, offset }, from, to) {
    for (let i = from; i < to; i++) result[i] = x[i] * factor + offset;
  },
});

const product = defineKernel({
  inputs: ['a', 'b'],
  outputs: ['result'],
  simd: 'bars',
  run({ a, b, result }, _, from, to) {
    for (let i = from; i < to; i++) result[i] = a[i] * b[i];
  },
});

const quotient = defineKernel({
  inputs: ['a', 'b'],
  outputs: ['result'],
  params: ['whenZero', 'factor'],
  simd: 'bars',
  run({ a, b, result }, { whenZero, factor }, from, to) {
    for (let i = from; i < to; i++) result[i] = b[i] === 0 ? whenZero : (a[i] / b[i]) * factor;
  },
});

const magnitude = defineKernel({
  inputs: ['x'],
  outputs: ['result'],
  simd: 'bars',
  run({ x, result }, _, from, to) {
    for (let i = from; i < to; i++) result[i] = Math.abs(x[i]);
  },
});

const root = defineKernel({
  inputs: ['x'],
  outputs: ['result'],
  mayBeMissing: true,
  simd: 'bars',
  run({ x, result }, _, from, to) {
    for (let i = from; i < to; i++) result[i] = Math.sqrt(x[i]);
  },
});

const maximum = defineKernel({
  inputs: ['a', 'b'],
  outputs: ['result'],
  simd: 'bars',
  run({ a, b, result }, _, from, to) {
    for (let i = from; i < to; i++) result[i] = a[i] > b[i] ? a[i] : b[i];
  },
});

const minimum = defineKernel({
  inputs: ['a', 'b'],
  outputs: ['result'],
  simd: 'bars',
  run({ a, b, result }, _, from, to) {
    for (let i = from; i < to; i++) result[i] = a[i] < b[i] ? a[i] : b[i];
  },
});

/** `a * aWeight + b * bWeight`, in one step. */
export const mix = (a: Operand, aWeight: number, b: Operand, bWeight: number): Line =>
  typeof b === 'number'
    ? affine({ x: a }, { factor: aWeight, offset: b * bWeight }).result
    : weighted({ a, b }, { aWeight, bWeight }).result;

/** `a + b`. */
export const add = (a: Operand, b: Operand): Line => mix(a, 1, b, 1);

/** `a - b`. */
export const subtract = (a: Operand, b: Operand): Line => mix(a, 1, b, -1);

/** `a * b`. */
export const multiply = (a: Operand, b: Operand): Line =>
  typeof b === 'number' ? mix(a, b, 0, 0) : product({ a, b }).result;

/** `a / b * factor`, or `whenZero` where `b` is 0. A recursion that reads the result skips the bars where it is NaN. */
export const divide = (a: Operand, b: Operand, whenZero = NaN, factor = 1): Line =>
  quotient({ a, b }, { whenZero, factor }).result;

/** The absolute value. */
export const abs = (x: Operand): Line => magnitude({ x }).result;

/** The square root. */
export const sqrt = (x: Operand): Line => root({ x }).result;

/** The larger of the two on each bar. */
export const larger = (a: Operand, b: Operand): Line => maximum({ a, b }).result;

/** The smaller of the two on each bar. */
export const smaller = (a: Operand, b: Operand): Line => minimum({ a, b }).result;
