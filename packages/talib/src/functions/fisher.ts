import { defineKernel } from '@windrow/engine';
import { fisher } from '@windrow/indicators';
import { timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';

/** The value of the bar before, which on the first bar is the 0 that the Fisher transform starts from. */
const trailing = defineKernel({
  inputs: ['x'],
  outputs: ['previous'],
  history: () => ({ x: 1 }),
  start({ previous }, _, i) {
    previous[i] = 0;
  },
  run({ x, previous }, _, from, to) {
    for (let i = from; i < to; i++) previous[i] = x[i - 1];
  },
});

/** Fisher transform: `FISHER(high, low, timeperiod = 10)` gives `[fisher, trigger]`. */
export const FISHER = talibFunction({
  name: 'FISHER',
  group: 'Momentum Indicators',
  definition: 'fisher',
  inputs: ['high', 'low'],
  parameters: [timeperiod(10)],
  outputs: ['fisher', 'trigger'],
  wire(prices, { timeperiod }) {
    const line = fisher.of(prices, timeperiod).fisher;
    return [line, trailing({ x: line }).previous];
  },
});
