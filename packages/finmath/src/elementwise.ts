import { readNumber, readSeriesInto } from '@windrow/core-empty';
import type { Data } from '@windrow/moving-averages';
import { checkData } from './arguments.ts';
import { holes, left, PIECE, right } from './pieces.ts';

/** An array, or a number that stands in every slot. */
export type Operand = Data | number;

export type Operator = '+' | '-' | '*' | '/';

/** `a operator b` in each slot. At least one of the two is an array, and the first that is gives the result its holes. */
export function elementwise(name: string, operator: Operator, a: Operand, b: Operand, dropNaN?: unknown): number[] {
  if (typeof a !== 'number') checkData(`${name}: a`, a);
  if (typeof b !== 'number' || typeof a === 'number')
    checkData(`${name}: b`, b as Data, typeof a === 'number' ? undefined : a.length);

  const shape = typeof a === 'number' ? right : left;
  const result = holes((typeof a === 'number' ? (b as Data) : a).length);
  for (let from = 0; from < result.length; from += PIECE) {
    const count = Math.min(PIECE, result.length - from);
    readPiece(left, a, from, count, `${name}: a`);
    readPiece(right, b, from, count, `${name}: b`);
    const allFinite = combine(result, from, count, operator, shape, Boolean(dropNaN));
    if (!allFinite && name === 'div') refuseZeros(from, count);
  }
  return result;
}

/** Writes `left operator right` from slot `from`, leaving a hole wherever `shape` has a gap. True if all is finite. */
function combine(
  result: number[],
  from: number,
  count: number,
  operator: Operator,
  shape: Float64Array,
  dropNaN: boolean,
) {
  const [a, b] = [left, right];
  const [isSum, isProduct, sign] = [operator === '+' || operator === '-', operator === '*', operator === '-' ? -1 : 1];
  let allFinite = true;
  for (let i = 0; i < count; i++) {
    const value = isSum ? a[i] + sign * b[i] : isProduct ? a[i] * b[i] : a[i] / b[i];
    if (!Number.isFinite(value)) {
      allFinite = false;
      if (Number.isNaN(value) && (dropNaN || Number.isNaN(shape[i]))) continue;
    }
    result[from + i] = value;
  }
  return allFinite;
}

/** `div`, unlike `divide`, takes a zero divisor only under a gap. */
function refuseZeros(from: number, count: number): void {
  for (let i = 0; i < count; i++) {
    if (right[i] === 0 && !Number.isNaN(left[i])) throw new RangeError(`div: b[${from + i}] must not be 0`);
  }
}

function readPiece(piece: Float64Array, operand: Operand, from: number, count: number, label: string): void {
  if (typeof operand === 'number') piece.fill(readNumber(operand), 0, count);
  else readSeriesInto(piece, 0, operand, from, from + count, label);
}
