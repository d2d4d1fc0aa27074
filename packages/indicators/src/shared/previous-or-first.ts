import { defineKernel, type Line } from '@windrow/engine';

const delay = defineKernel({
  inputs: ['x'],
  outputs: ['previous'],
  history: () => ({ x: 1 }),
  start({ x, previous }, _, i) {
    previous[i] = x[i];
  },
  simd: 'bars',
  run({ x, previous }, _, from, to) {
    for (let i = from; i < to; i++) previous[i] = x[i - 1];
  },
});

/** `lag(x)` without its warm-up: the price is taken to have stood at its first value for ever before. */
export const previousOrFirst = (x: Line): Line => delay({ x }).previous;
