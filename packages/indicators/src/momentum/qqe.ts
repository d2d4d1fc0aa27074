import { defineIndicator, defineKernel, type Line, lag, numberOption, periodOption } from '@windrow/engine';
import { abs, smooth, subtract } from '@windrow/rolling/operators';
import { ema } from '../averages/ema.ts';
import { within } from '../shared/within.ts';
import { rsi } from './rsi.ts';

// Each band only tightens for as long as the line stays on its side of it.
const trail = defineKernel({
  name: 'qqe',
  inputs: ['x', 'previous', 'volatility'],
  outputs: ['trailingStop', 'direction'],
  params: ['multiplier'],
  state: { lower: 1, upper: 1, direction: 1 },
  start({ x, volatility, lower, upper, trailingStop, direction }, { multiplier }, i) {
    lower[i] = x[i] - volatility[i] * multiplier;
    upper[i] = x[i] + volatility[i] * multiplier;
    trailingStop[i] = lower[i];
    direction[i] = 1;
  },
  run({ x, previous, volatility, lower, upper, trailingStop, direction }, { multiplier }, from, to) {
    let floor = lower[from - 1];
    let ceiling = upper[from - 1];
    let side = direction[from - 1];
    for (let i = from; i < to; i++) {
      const value = x[i];
      const width = volatility[i] * multiplier;
      side = value > ceiling ? 1 : value < floor ? -1 : side;
      floor = value > floor && previous[i] > floor ? Math.max(floor, value - width) : value - width;
      ceiling = value < ceiling && previous[i] < ceiling ? Math.min(ceiling, value + width) : value + width;
      trailingStop[i] = side > 0 ? floor : ceiling;
      direction[i] = side;
    }
    lower[to - 1] = floor;
    upper[to - 1] = ceiling;
  },
});

/** Quantitative qualitative estimation. A smoothed RSI with a stop that trails it by its own volatility. */
export const qqe = defineIndicator({
  name: 'qqe',
  title: 'Quantitative qualitative estimation',
  group: 'momentum',
  description: 'A smoothed RSI with a stop that trails it by its own volatility.',
  formula:
    'rsiMa = ema(rsi(x, period), smoothing); width = multiplier * ema(ema(abs(change of rsiMa), n), n), with n = 2 * period - 1; trailingStop = rsiMa - width, never falling, in an uptrend, and rsiMa + width, never rising, in a downtrend; the trend turns when rsiMa passes the stop',
  notes:
    'The direction is 1 in an uptrend and -1 in a downtrend; it starts at 1, which says nothing until the first change. Flat prices give 50 for both lines. Each EMA starts from a mean; trading-signals starts from the first value, so its early values differ.',
  ranges: { rsiMa: { min: 0, max: 100 }, direction: { min: -1, max: 1 } },
  inputs: ['value'],
  options: {
    period: periodOption(14, 'Bars in the RSI'),
    smoothing: periodOption(5, 'Bars in the average of the RSI'),
    multiplier: numberOption(4.236, 'Average moves from rsiMa to the stop', { min: 0 }),
  },
  outputs: ['rsiMa', 'trailingStop', 'direction'],
  plot: {
    pane: 'own',
    styles: { direction: 'hidden' },
    levels: [30, 50, 70],
    directions: { trailingStop: { signOf: 'direction' } },
  },
  wire({ value }, { period, smoothing, multiplier }) {
    const rsiMa = ema.of(rsi.of(value, period), smoothing);
    const previous = lag(rsiMa);
    const wilder = (line: Line) => smooth(line, 1 / period, 2 * period - 1);
    const volatility = wilder(wilder(abs(subtract(rsiMa, previous))));
    return { rsiMa: within(rsiMa, 0, 100), ...trail({ x: rsiMa, previous, volatility }, { multiplier }) };
  },
});
