import type { Data } from '@windrow/moving-averages';
import { elementwise, type Operand, type Operator } from './elementwise.ts';

// Element by element. A gap in the first array stays a hole, and one in the second gives NaN, or a hole with `dropNaN`.

type Flag = boolean | number;

interface WithAnArray {
  (a: Data, b: Operand, dropNaN?: Flag): number[];
  (a: number, b: Data, dropNaN?: Flag): number[];
}

interface WithAnyOperands extends WithAnArray {
  (a: number, b: number): number;
}

const anyOperands = (name: string, operator: Operator) =>
  ((a: Operand, b: Operand, dropNaN?: Flag) =>
    typeof a === 'number' && typeof b === 'number'
      ? (elementwise(name, operator, [a], b)[0] ?? NaN)
      : elementwise(name, operator, a, b, dropNaN)) as WithAnyOperands;

/** `a + b`, element by element. Either may be a number. */
export const add = anyOperands('add', '+');

/** `a - b`, element by element. Either may be a number. */
export const subtract = anyOperands('subtract', '-');

/** `a * b`, element by element. Either may be a number. */
export const multiply = anyOperands('multiply', '*');

/** `a / b`, element by element. Either may be a number. Dividing by zero gives an infinity or NaN. */
export const divide = anyOperands('divide', '/');

/** An array less an array or a number. */
export const sub = (a: Data, b: Operand, dropNaN?: Flag): number[] =>
  elementwise('sub', '-', asArray('sub', a), b, dropNaN);

/** An array times an array or a number, in either order. */
export const mul: WithAnArray = (a: Operand, b: Operand, dropNaN?: Flag) =>
  elementwise('mul', '*', typeof b === 'number' ? asArray('mul', a) : a, b, dropNaN);

/** An array divided by an array or a number. A zero divisor is a `RangeError`, except under a gap. */
export function div(a: Data, b: Operand, dropNaN?: Flag): number[] {
  if (b === 0) throw new RangeError('div: b must not be 0');
  return elementwise('div', '/', asArray('div', a), b, dropNaN);
}

function asArray(name: string, a: Operand): Data {
  if (typeof a === 'number') throw new TypeError(`${name}: a must be an array, got a number`);
  return a;
}
