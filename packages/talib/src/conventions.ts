import { type Line, startAt } from '@windrow/engine';

// Habits that run through TA-Lib's functions, and that the catalogue does not share.

/**
 * TA-Lib reads no further back than each part of a function needs. So a part with a short warm-up is seeded late, and
 * all have their first value on the same bar.
 */
export function seededTogether<Input extends string>(
  inputs: Record<Input, Line>,
  parts: ((inputs: Record<Input, Line>) => Line)[],
): Line[] {
  const starts = parts.map((part) => part(inputs).start);
  const latest = Math.max(...starts);
  return parts.map((part, k) => {
    const late = { ...inputs };
    for (const name in late) late[name] = startAt(late[name], late[name].start + latest - starts[k]);
    return part(late);
  });
}

/** Most functions that compare two averages swap periods that are given the wrong way round. */
export const inOrder = (a: number, b: number) => (a > b ? [b, a] : [a, b]);

/**
 * The catalogue wants `fast` below `slow`, and TA-Lib takes any two. These are such periods with the same lookback, and
 * the `sign` of the gap between the averages: -1 if they were swapped, and 0 if they were equal.
 */
export function orderedPeriods(fastperiod: number, slowperiod: number) {
  const [shorter, slow] = inOrder(fastperiod, slowperiod);
  return { fast: Math.min(shorter, slow - 1), slow, sign: Math.sign(slowperiod - fastperiod) };
}
