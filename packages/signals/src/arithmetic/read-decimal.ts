import { refuse } from '@windrow/core-empty/internal';
import Big from 'big.js';

/** The limit that big.js states. It does not check it, and a sum with 1e999999999 would fill the memory. */
const MAX_EXPONENT = 1e6;

/** Goes through text, which `Big.strict` allows. */
export const decimal = (constant: number): Big => new Big(String(constant));

/** A Big of any constructor or copy of big.js, known by its digits. */
const isBigLike = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && 'c' in value && Array.isArray(value.c);

function parse(value: unknown): Big | undefined {
  if (value instanceof Big && value.constructor === Big) return value;
  if (!['number', 'string', 'bigint'].includes(typeof value) && !isBigLike(value)) return undefined;
  try {
    return new Big(String(value));
  } catch {
    return undefined;
  }
}

/** A number, text, bigint or Big as a Big that follows the settings of the exported constructor. */
export function readDecimal(value: unknown, caller: string, subject: string): Big {
  const read = parse(value) ?? refuse(caller, subject, 'a number', value);
  if (Math.abs(read.e) > MAX_EXPONENT) refuse(caller, subject, 'of an exponent within ±1000000', value, RangeError);
  return read;
}
