import { defineKernel, type Line } from '@windrow/engine';
import { windowSum } from '@windrow/rolling/operators';

const distance = defineKernel({
  inputs: ['x'],
  outputs: ['moved'],
  history: () => ({ x: 1 }),
  simd: 'bars',
  run({ x, moved }, _, from, to) {
    for (let i = from; i < to; i++) moved[i] = Math.abs(x[i] - x[i - 1]);
  },
});

/** The distance travelled in the last `period` changes, up and down alike. */
export const pathLength = (x: Line, period: number): Line => windowSum(distance({ x }).moved, period);
