import type ts from 'typescript';
import type { Value } from './scope.ts';
import { unsupported } from './unsupported.ts';

const ARITHMETIC = new Map<string, [instruction: string, compute: (a: number, b: number) => number]>([
  ['+', ['f64x2.add', (a, b) => a + b]],
  ['-', ['f64x2.sub', (a, b) => a - b]],
  ['*', ['f64x2.mul', (a, b) => a * b]],
  ['/', ['f64x2.div', (a, b) => a / b]],
]);

const TESTS = new Map<string, [instruction: string, takes: Value['type']]>([
  ['<', ['f64x2.lt', 'number']],
  ['<=', ['f64x2.le', 'number']],
  ['>', ['f64x2.gt', 'number']],
  ['>=', ['f64x2.ge', 'number']],
  ['===', ['f64x2.eq', 'number']],
  ['!==', ['f64x2.ne', 'number']],
  ['&&', ['v128.and', 'condition']],
  ['||', ['v128.or', 'condition']],
]);

/** Only the functions of `Math` that IEEE 754 defines to the last bit, and how many arguments each takes. */
const ARITIES = new Map(Object.entries({ abs: 1, sqrt: 1, floor: 1, ceil: 1, trunc: 1, max: 2, min: 2 }));

export const constant = (number: number): Value => ({
  code: `f64:${Object.is(number, -0) ? '-0' : number} f64x2.splat`,
  type: 'number',
});

/** The number that a value holds, if it is a constant. */
export function constantIn({ code }: Value): number | undefined {
  const [, text] = /^f64:(\S+) f64x2.splat$/.exec(code) ?? [];
  return text === undefined ? undefined : Number(text);
}

/** The code of some values, one after another, once it is checked that they have the type that `node` needs. */
export function codeOf(node: ts.Node, type: Value['type'], ...values: Value[]): string {
  if (values.some((value) => value.type !== type)) unsupported(node, `it needs a ${type}`);
  return values.map(({ code }) => code).join(' ');
}

export function negation(node: ts.Node, operand: Value): Value {
  const number = constantIn(operand);
  if (number !== undefined) return constant(-number);
  return { code: `${codeOf(node, 'number', operand)} f64x2.neg`, type: 'number' };
}

export function operation(node: ts.Node, operator: string, left: Value, right: Value): Value {
  const test = TESTS.get(operator);
  if (test) return { code: `${codeOf(node, test[1], left, right)} ${test[0]}`, type: 'condition' };
  const [instruction, compute] = ARITHMETIC.get(operator) ?? unsupported(node);
  // The host does not fold constant vectors, so `2 / 3` would be worked out on every turn.
  const [a, b] = [constantIn(left), constantIn(right)];
  if (a !== undefined && b !== undefined) return constant(compute(a, b));
  return { code: `${codeOf(node, 'number', left, right)} ${instruction}`, type: 'number' };
}

export function mathCall(node: ts.Node, name: string, args: Value[]): Value {
  if (ARITIES.get(name) !== args.length) unsupported(node);
  return { code: `${codeOf(node, 'number', ...args)} f64x2.${name}`, type: 'number' };
}
