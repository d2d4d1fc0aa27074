/** Joins what a slot holds so far with its next value. */
export type Merge = (held: number, next: number) => number;

export const first: Merge = (held) => held;
export const last: Merge = (_, next) => next;
export const sum: Merge = (held, next) => held + next;
export const lastSignal: Merge = (held, next) => next || held;
export const largest: Merge = (held, next) => (Math.abs(next) > Math.abs(held) ? next : held);

/** One value for the `count` that start at `from`. Gaps do not count. */
export function merged(values: ArrayLike<number | null>, from: number, count: number, merge: Merge): number | null {
  const to = Math.min(from + count, values.length);
  let held: number | null = null;
  for (let i = Math.max(from, 0); i < to; i++) {
    const value = values[i];
    if (value !== null && Number.isFinite(value)) held = held === null ? value : merge(held, value);
  }
  return held;
}
