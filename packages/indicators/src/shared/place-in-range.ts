import { defineKernel, type Line } from '@windrow/engine';
import { windowMax, windowMin } from '@windrow/rolling/operators';

const place = defineKernel({
  inputs: ['x', 'lowest', 'highest'],
  outputs: ['percent'],
  simd: 'bars',
  run({ x, lowest, highest, percent }, _, from, to) {
    for (let i = from; i < to; i++) {
      const range = highest[i] - lowest[i];
      percent[i] = range === 0 ? 50 : ((x[i] - lowest[i]) / range) * 100;
    }
  },
});

/** Where the close lies between the lowest low (0) and highest high (100) of the window; 50 if they are equal. */
export const placeInRange = ({ high, low, close }: Record<'high' | 'low' | 'close', Line>, period: number): Line =>
  place({ x: close, lowest: windowMin(low, period), highest: windowMax(high, period) }).percent;
