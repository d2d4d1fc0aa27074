import { defineKernel, type Line } from '@windrow/engine';

const holding = defineKernel({
  name: 'lastMarked',
  inputs: ['x', 'marked'],
  outputs: ['value'],
  params: ['onlyUp'],
  state: { level: 1, hasLevel: 1 },
  run({ x, marked, value, level, hasLevel }, { onlyUp }, from, to) {
    for (let i = from; i < to; i++) {
      const isRefused = onlyUp && hasLevel[i - 1] && x[i] < level[i - 1];
      level[i] = marked[i] && !isRefused ? x[i] : level[i - 1];
      hasLevel[i] = marked[i] ? 1 : hasLevel[i - 1];
      value[i] = hasLevel[i] ? level[i] : NaN;
    }
  },
});

/**
 * What `x` was on the latest bar where the condition `marked` held, and no value before the first such bar.
 * @param name what snapshots store its state under
 */
export const lastMarked = (x: Line, marked: Line, name?: string): Line =>
  holding({ x, marked }, { onlyUp: 0 }, name).value;

/** The highest that `x` has been on any marked bar, and no value before the first. */
export const highestMarked = (x: Line, marked: Line): Line => holding({ x, marked }, { onlyUp: 1 }).value;
