import type { Slots, Values } from './scene.ts';

/** Joins what a slot holds so far with its next value. */
type Merge = (held: number, next: number) => number;

export const first: Merge = (held) => held;
export const last: Merge = (_, next) => next;
export const sum: Merge = (held, next) => held + next;
export const lastSignal: Merge = (held, next) => next || held;
export const largest: Merge = (held, next) => (Math.abs(next) > Math.abs(held) ? next : held);

/** A column's value for each slot, with the column moved `offset` bars later. Gaps do not count. */
export function sample(column: ArrayLike<number>, slots: Slots, merge: Merge, offset = 0): Values {
  return Array.from({ length: slots.count }, (_, slot) => {
    const from = slots.first + slot * slots.span - offset;
    const to = Math.min(from + slots.span, column.length);
    let held: number | null = null;
    for (let i = Math.max(from, 0); i < to; i++) {
      if (Number.isFinite(column[i])) held = held === null ? column[i] : merge(held, column[i]);
    }
    return held;
  });
}
