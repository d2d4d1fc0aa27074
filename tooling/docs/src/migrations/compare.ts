import { scaleOf } from '@windrow/testkit/compare';
import type { Row } from './row.ts';

/** Results by output, with NaN for no value. A single result is `value`. */
export type Columns = Record<string, number[]>;

const SIDES: Record<string, number> = { BULLISH: 1, BEARISH: -1 };

const toNumber = (cell: unknown): number => (typeof cell === 'string' ? SIDES[cell] : Number(cell ?? NaN));

/** The columns of a list of numbers, a list of objects or an object of lists. */
export function columnsOf(result: object): Columns {
  if (!(Symbol.iterator in result)) {
    const lists = Object.entries(result).filter(([, list]) => typeof list === 'object');
    return Object.fromEntries(lists.map(([name, list]) => [name, Array.from(list, toNumber)]));
  }
  const list = [...(result as Iterable<Record<string, unknown> | null>)];
  const sample = list.filter(Boolean).at(-1);
  if (typeof sample !== 'object' || !sample) return { value: list.map(toNumber) };
  return Object.fromEntries(Object.keys(sample).map((name) => [name, list.map((item) => toNumber(item?.[name]))]));
}

export interface Comparison {
  length: number;
  /** How many bars it takes until all their values are Windrow's. It is 0 if every one is. */
  barsToAgree: number;
  /** Their outputs that Windrow's result lacks. */
  lacking: string[];
}

/** Compares each of their outputs from its first value on, to nine digits of its largest value. */
export function compare(theirs: Columns, ours: Columns, { outputs = {}, delays = {}, decimals }: Row): Comparison {
  const [{ length }] = Object.values(ours);
  const found: Comparison = { length, barsToAgree: 0, lacking: [] };
  for (const [name, given] of Object.entries(theirs)) {
    const got = ours[outputs[name] ?? name];
    if (!got) {
      found.lacking.push(name);
      continue;
    }
    // A result that leaves out its warm-up ends on the last bar.
    const expected: number[] = [...Array(length - given.length).fill(NaN), ...given];
    const first = expected.findIndex(Number.isFinite);
    if (first < 0) throw new Error(`Their ${name} has no values to compare`);
    const tolerance = 1e-9 * scaleOf(expected) + (decimals === undefined ? 0 : 0.5 / 10 ** decimals);
    for (let i = first; i < length; i++) {
      const value = got[i - (delays[name] ?? 0)];
      const agrees = Math.abs(value - expected[i]) <= tolerance || Object.is(value, expected[i]);
      if (!agrees) found.barsToAgree = Math.max(found.barsToAgree, i + 1);
    }
  }
  return found;
}
