import { type Line, startAt } from '@windrow/engine';
import { ema } from '../averages/ema.ts';

/** An EMA that shows no value until it has seen `period` bars, whatever its seed. So the seed moves no lookback. */
export const settledEma = (x: Line, period: number, seed: 'mean' | 'first'): Line =>
  startAt(ema.of(x, { period, seed }), x.start + period - 1);
