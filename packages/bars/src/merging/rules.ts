import { mapColumns } from '../input/read-columns.ts';
import type { Columns, Values } from '../types.ts';

/** Takes one more value into a merged one. Either may be NaN, which is left out. */
export type MergeRule = (soFar: number, next: number) => number;

const first: MergeRule = (soFar, next) => (Number.isNaN(soFar) ? next : soFar);
const last: MergeRule = (soFar, next) => (Number.isNaN(next) ? soFar : next);
const highest: MergeRule = (soFar, next) => (next > soFar || Number.isNaN(soFar) ? next : soFar);
const lowest: MergeRule = (soFar, next) => (next < soFar || Number.isNaN(soFar) ? next : soFar);
const total: MergeRule = (soFar, next) => (Number.isNaN(soFar) ? next : Number.isNaN(next) ? soFar : soFar + next);

const RULES = new Map(Object.entries({ time: first, open: first, high: highest, low: lowest, volume: total }));

/** The first time and open, the highest high, the lowest low, the total volume, and the last of anything else. */
export const mergeRuleOf = (field: string): MergeRule => RULES.get(field) ?? last;

/** A new bar: `soFar` with `next` merged into it. */
export function mergeValues(soFar: Values | undefined, next: Values): Values {
  const merged = { ...soFar };
  for (const field in next) merged[field] = mergeRuleOf(field)(merged[field] ?? NaN, next[field]);
  return merged;
}

/** Bars `[from, to)` that are merged into the bar numbered `into`. Bars outside a session part one run from the next. */
export interface Run {
  from: number;
  to: number;
  into: number;
}

/** Merges runs of bars into `length` bars. One that no run goes into is all NaN. */
export function mergeRuns(columns: Columns, runs: readonly Run[], length: number): Columns {
  return mapColumns(columns, (column, field) => {
    const rule = mergeRuleOf(field);
    const merged = new Float64Array(length).fill(NaN);
    for (const { from, to, into } of runs) {
      let value = merged[into];
      for (let i = from; i < to; i++) value = rule(value, column[i]);
      merged[into] = value;
    }
    return merged;
  });
}

/** Trades as bars, whose four prices are each the trade's price. It suits columns and single bars alike. */
export function tradesAsBars<Value>({ time, close, ...rest }: Record<string, Value>): Record<string, Value> {
  const prices = { open: close, high: close, low: close, close };
  return { ...(time === undefined ? {} : { time }), ...prices, ...rest, ...prices };
}
