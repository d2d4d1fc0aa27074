import { defineIndicator, type Line, periodOption, startAt } from '@windrow/engine';
import { smooth } from '@windrow/rolling/operators';
import { ema } from '../averages/ema.ts';
import { seed } from '../shared/options.ts';
import { relativeChange } from '../shared/relative-change.ts';

/** Price momentum oscillator. The change from bar to bar, in tenths of a percent, smoothed twice. */
export const priceMomentum = defineIndicator({
  name: 'priceMomentum',
  title: 'Price momentum oscillator',
  group: 'momentum',
  description: 'The change from bar to bar, in tenths of a percent, smoothed twice.',
  formula:
    'pmo = 10 * roc(x, 1), smoothed exponentially with alpha = 2 / period and then 2 / smoothing; signal = ema(pmo, signal)',
  notes:
    'A change from a price of 0 counts as 0. With either seed, each smoothing runs for its number of bars before it is used. trading-signals has seed first.',
  aliases: ['pmo'],
  origin: 'Carl Swenlin, DecisionPoint',
  inputs: ['value'],
  options: {
    period: periodOption(35, 'Bars in the first smoothing', 2),
    smoothing: periodOption(20, 'Bars in the second smoothing', 2),
    signal: periodOption(10, 'Bars in the signal line'),
    seed,
  },
  outputs: ['pmo', 'signal'],
  plot: { pane: 'own', levels: [0] },
  wire({ value }, { period, smoothing, signal, seed }) {
    const smoothed = (x: Line, bars: number) =>
      startAt(smooth(x, 2 / bars, seed === 'mean' ? bars : 1), x.start + bars - 1);
    const pmo = smoothed(smoothed(relativeChange(value, 1, 1000), period), smoothing);
    return { pmo, signal: ema.of(pmo, { period: signal, seed }) };
  },
});
