import type { Trace } from './scene.ts';

const UP = '#1fa187';
const DOWN = '#ea5455';
export const NEUTRAL = '#7d8899';

// Legible on light and dark pages, and unlike the green and red of the candles.
export const PALETTE = ['#2f7ded', '#f08c1a', '#a55eea', '#12a9c9', '#e0559f', '#8fa31e', '#b0784a', '#6f78d8'];

const FIXED_SIGNS = { up: 1, down: -1, neutral: 0 };

/** Which way a trace points at a slot: 1 for up, -1 for down and 0 for neither. */
export function signAt({ direction, values, parts }: Trace, slot: number): number {
  if (direction && direction !== 'slope') return FIXED_SIGNS[direction];
  if (parts.sign) return Math.sign(parts.sign[slot] ?? 0);
  const value = values[slot] ?? 0;
  if (parts.open) return value < (parts.open[slot] ?? value) ? -1 : 1;
  if (direction === 'slope') return value < (values[slot - 1] ?? value) ? -1 : 1;
  return Math.sign(value);
}

export const signColor = (sign: number): string => (sign > 0 ? UP : sign < 0 ? DOWN : NEUTRAL);

export const colorAt = (trace: Trace, slot: number): string => trace.color ?? signColor(signAt(trace, slot));
