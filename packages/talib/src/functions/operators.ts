import { defineKernel } from '@windrow/engine';
import { cumulativeSum } from '@windrow/indicators';
import { add, multiply, subtract, windowMax, windowMin, windowSum } from '@windrow/rolling/operators';
import { timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';

const quotient = defineKernel({
  inputs: ['real0', 'real1'],
  outputs: ['result'],
  simd: 'bars',
  run({ real0, real1, result }, _, from, to) {
    for (let i = from; i < to; i++) result[i] = real0[i] / real1[i];
  },
});

/** Sum of two series: `ADD(real0, real1)`. */
export const ADD = talibFunction({
  name: 'ADD',
  group: 'Math Operators',
  definition: null,
  inputs: ['real0', 'real1'],
  wire: ({ real0, real1 }) => add(real0, real1),
});

/** Difference of two series: `SUB(real0, real1)`. */
export const SUB = talibFunction({
  name: 'SUB',
  group: 'Math Operators',
  definition: null,
  inputs: ['real0', 'real1'],
  wire: ({ real0, real1 }) => subtract(real0, real1),
});

/** Product of two series: `MULT(real0, real1)`. */
export const MULT = talibFunction({
  name: 'MULT',
  group: 'Math Operators',
  definition: null,
  inputs: ['real0', 'real1'],
  wire: ({ real0, real1 }) => multiply(real0, real1),
});

/** Quotient of two series, infinite over 0: `DIV(real0, real1)`. */
export const DIV = talibFunction({
  name: 'DIV',
  group: 'Math Operators',
  definition: null,
  inputs: ['real0', 'real1'],
  wire: (series) => quotient(series).result,
});

/** Sum of the last bars: `SUM(real, timeperiod = 30)`. */
export const SUM = talibFunction({
  name: 'SUM',
  group: 'Math Operators',
  definition: 'rollingSum',
  inputs: ['real'],
  parameters: [timeperiod(30)],
  wire: ({ real }, { timeperiod }) => windowSum(real, timeperiod),
});

/** Highest of the last bars: `MAX(real, timeperiod = 30)`. */
export const MAX = talibFunction({
  name: 'MAX',
  group: 'Math Operators',
  definition: 'rollingMax',
  inputs: ['real'],
  parameters: [timeperiod(30)],
  wire: ({ real }, { timeperiod }) => windowMax(real, timeperiod),
});

/** Lowest of the last bars: `MIN(real, timeperiod = 30)`. */
export const MIN = talibFunction({
  name: 'MIN',
  group: 'Math Operators',
  definition: 'rollingMin',
  inputs: ['real'],
  parameters: [timeperiod(30)],
  wire: ({ real }, { timeperiod }) => windowMin(real, timeperiod),
});

/** Lowest and highest of the last bars: `MINMAX(real, timeperiod = 30)` gives `[min, max]`. */
export const MINMAX = talibFunction({
  name: 'MINMAX',
  group: 'Math Operators',
  definition: 'rollingMin',
  inputs: ['real'],
  parameters: [timeperiod(30)],
  outputs: ['min', 'max'],
  wire: ({ real }, { timeperiod }) => [windowMin(real, timeperiod), windowMax(real, timeperiod)],
});

/** Running total: `CUMSUM(real)`. */
export const CUMSUM = talibFunction({
  name: 'CUMSUM',
  group: 'Math Operators',
  definition: 'cumulativeSum',
  inputs: ['real'],
  wire: ({ real }) => cumulativeSum.of(real),
});
