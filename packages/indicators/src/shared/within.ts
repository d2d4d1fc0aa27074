import { defineKernel, type Line } from '@windrow/engine';

const clamping = defineKernel({
  inputs: ['x'],
  outputs: ['held'],
  params: ['min', 'max'],
  simd: 'bars',
  run({ x, held }, { min, max }, from, to) {
    for (let i = from; i < to; i++) held[i] = x[i] < min ? min : x[i] > max ? max : x[i];
  },
});

/** A line held from `min` to `max`, for a result that rounding could take just beyond its range. */
export const within = (x: Line, min: number, max: number): Line => clamping({ x }, { min, max }).held;
