import { defineIndicator, defineKernel, type Line, numberOption, startAt } from '@windrow/engine';
import { abs, add, divide, larger, smoothStep, subtract } from '@windrow/rolling/operators';

const stages = defineKernel({
  name: 'laguerre',
  inputs: ['x'],
  outputs: ['l0', 'l1', 'l2', 'l3'],
  params: ['gamma'],
  state: { l0: 1, l1: 1, l2: 1, l3: 1 },
  mayBeMissing: false,
  start({ x, l0, l1, l2, l3 }, _, i) {
    l0[i] = l1[i] = l2[i] = l3[i] = x[i];
  },
  run({ x, l0, l1, l2, l3 }, { gamma }, from, to) {
    for (let i = from; i < to; i++) {
      l0[i] = smoothStep(l0[i - 1], x[i], 1 - gamma);
      l1[i] = l0[i - 1] + gamma * (l1[i - 1] - l0[i]);
      l2[i] = l1[i - 1] + gamma * (l2[i - 1] - l1[i]);
      l3[i] = l2[i - 1] + gamma * (l3[i - 1] - l2[i]);
    }
  },
});

/** Laguerre RSI. A quick, smooth RSI, taken across the four stages of a Laguerre filter, from 0 to 1. */
export const laguerreRsi = defineIndicator({
  name: 'laguerreRsi',
  title: 'Laguerre RSI',
  group: 'momentum',
  description: 'A quick, smooth RSI, taken across the four stages of a Laguerre filter, from 0 to 1.',
  formula:
    'L0 = (1 - gamma) * x + gamma * previous L0; L1 = previous L0 + gamma * (previous L1 - L0), and likewise L2 and L3; the result is the share of the gaps L0 - L1, L1 - L2 and L2 - L3, by size, that is positive',
  notes:
    'The stages start at the first price, so a flat series gives 0.5. trading-signals starts them at 0, and its early values differ.',
  aliases: ['lrsi'],
  origin: 'John Ehlers, Cybernetic Analysis for Stocks and Futures (2004)',
  ranges: { value: { min: 0, max: 1 } },
  inputs: ['value'],
  options: { gamma: numberOption(0.5, 'The damping: higher is smoother and slower', { min: 0, max: 0.99 }) },
  plot: { pane: 'own', levels: [0.2, 0.8] },
  wire({ value }, { gamma }) {
    const { l0, l1, l2, l3 } = stages({ x: value }, { gamma });
    const gaps = [subtract(l0, l1), subtract(l1, l2), subtract(l2, l3)];
    const total = (lines: Line[]) => lines.reduce((a, b) => add(a, b));
    const share = divide(total(gaps.map((gap) => larger(gap, 0))), total(gaps.map(abs)), 0.5);
    return startAt(share, value.start + 3);
  },
});
