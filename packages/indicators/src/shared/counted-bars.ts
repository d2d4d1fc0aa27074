import { defineKernel, type Line } from '@windrow/engine';
import type { Sessions } from './sessions.ts';

const lastCounted = defineKernel({
  name: 'lastCounted',
  inputs: ['x', 'counts'],
  outputs: ['value'],
  state: { value: 1 },
  mayBeMissing: false,
  run({ x, counts, value }, _, from, to) {
    for (let i = from; i < to; i++) value[i] = counts[i] ? x[i] : value[i - 1];
  },
});

const sessionsSeen = defineKernel({
  name: 'sessionsSeen',
  inputs: ['number', 'counts'],
  outputs: ['seen', 'hasPrevious'],
  state: { seen: 1, lastNumber: 1 },
  mayBeMissing: false,
  run({ number, counts, seen, hasPrevious, lastNumber }, _, from, to) {
    for (let i = from; i < to; i++) {
      const isNew = counts[i] && (seen[i - 1] === 0 || number[i] !== lastNumber[i - 1]);
      seen[i] = isNew ? seen[i - 1] + 1 : seen[i - 1];
      lastNumber[i] = isNew ? number[i] : lastNumber[i - 1];
      hasPrevious[i] = counts[i] && seen[i] > 1 ? 1 : 0;
    }
  },
});

type Prices = Record<'open' | 'high' | 'low' | 'close', Line>;

/**
 * The bars with each that does not count made a repeat of the last that did, which changes no session's open, high,
 * low or close. Sessions are numbered from 1, and bars before the first are zeros in a session 0. So `hasPrevious` marks
 * the bars that count and have a real session before their own.
 */
export function countedBars({ open, high, low, close }: Prices, { number, counts }: Sessions) {
  const held = (x: Line) => lastCounted({ x, counts }).value;
  const { seen, hasPrevious } = sessionsSeen({ number, counts });
  return {
    bars: { open: held(open), high: held(high), low: held(low), close: held(close) },
    number: seen,
    hasPrevious,
  };
}
