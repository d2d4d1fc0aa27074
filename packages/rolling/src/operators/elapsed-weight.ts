import { requireMilliseconds } from '@windrow/calendar';
import { defineKernel, type Line } from '@windrow/engine';

const weighing = defineKernel({
  inputs: ['time'],
  outputs: ['weight'],
  params: ['halfLife'],
  history: () => ({ time: 1 }),
  mayBeMissing: false,
  timeChecks: { first: (time) => requireMilliseconds(time, 'exponentialMean') },
  start({ weight }, _, i) {
    weight[i] = 1;
  },
  run({ time, weight }, { halfLife }, from, to) {
    // expm1 keeps its digits when the time elapsed is tiny beside the half-life.
    for (let i = from; i < to; i++) weight[i] = -Math.expm1(((time[i - 1] - time[i]) / halfLife) * Math.LN2);
  },
});

/** `1 - 2^(-elapsed / halfLife)` for the time elapsed since the bar before, and 1 on the first bar. */
export const elapsedWeight = (time: Line, halfLife: number): Line => weighing({ time }, { halfLife }).weight;
