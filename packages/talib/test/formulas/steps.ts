import { callTalib } from '@windrow/testkit/talib';

// The formulas on TA-Lib's pages, worked out without Windrow: by TA-Lib 0.6's C library where a step is one of its
// functions, and else by a plain loop. Each takes the function's own arguments and gives its outputs.

/** A function of the C library, from the first bar on which its inputs all have values. */
export function c(name, inputs, ...parameters) {
  const first = Math.max(...inputs.map((input) => input.findIndex((value) => !Number.isNaN(value))));
  const [result] = callTalib(
    name,
    inputs.map((input) => input.slice(first)),
    parameters,
  );
  return inputs[0].map((_, i) => result[i - first]);
}

export const each = (lines, formula) => lines[0].map((_, i) => formula(...lines.map((line) => line[i])));
export const back = (x, bars = 1) => x.map((_, i) => x[i - bars]);
export const minus = (a, b) => each([a, b], (a, b) => a - b);
export const over = (a, b) => each([a, b], (a, b) => a / b);
export const from = (first, x) => x.map((value, i) => (i < first ? NaN : value));
export const [sma, ema, sum] = ['SMA', 'EMA', 'SUM'].map((name) => (x, period) => c(name, [x], period));

/** A recursion: `step` gets the bar's index and the two results before it, which at first are `seed`. */
export function recursion(x, seed, step) {
  const y = x.slice();
  for (let i = 0; i < y.length; i++) y[i] = step(i, y[i - 1] ?? seed, y[i - 2] ?? seed);
  return y;
}

/** How far a line went, up or down, in its last `n` steps. */
export const travel = (x, n) => sum(c('MOM', [x], 1).map(Math.abs), n);

/** Wilder's smoothing, which starts from the mean of the first `n` values. */
export function wilder(x, n) {
  const mean = sma(x, n);
  return recursion(x, NaN, (i, last) => (Number.isNaN(last) ? mean[i] : last + (x[i] - last) / n));
}

/** A line and its signal, both from the signal's first bar. */
export const together = (line, signal) => [line.map((value, i) => (Number.isNaN(signal[i]) ? NaN : value)), signal];
