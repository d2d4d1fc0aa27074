import type { Line } from '@windrow/engine';
import { multiply, smooth, subtract } from '@windrow/rolling/operators';
import { previousOrFirst } from './previous-or-first.ts';

// Ehlers gives his filters as one recursion with a table of coefficients. All but the band-pass filter factor into
// stages of exponential smoothing, which are used here because they keep a flat price exact.

export const SWISS_ARMY_KNIFE = 'John Ehlers, Swiss Army Knife Indicator, Stocks & Commodities (2006)';

/** The weight of a new bar in each of two stages that together halve the power of a cycle of `period` bars. */
export function twoPoleAlpha(period: number): number {
  const b = 2.415 * (1 - Math.cos((2 * Math.PI) / period));
  return Math.sqrt(b * b + 2 * b) - b;
}

/** `(1 - alpha / 2) * (x - previous x) + (1 - alpha) * previous`, from 0. */
export const highPassStage = (x: Line, alpha: number): Line =>
  multiply(smooth(subtract(x, previousOrFirst(x)), alpha), (1 - alpha / 2) / alpha);
