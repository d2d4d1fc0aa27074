import { defineIndicator, numberOption, periodOption } from '@windrow/engine';
import { windowMean } from '@windrow/rolling/operators';
import { bandsAround } from '../shared/bands-around.ts';
import { chartFirstBar } from '../shared/chart-first-bar.ts';
import { atr } from './atr.ts';

/** STARC bands. A short moving average between bands that widen with the true range. */
export const starcBands = defineIndicator({
  name: 'starcBands',
  title: 'STARC bands',
  group: 'volatility',
  description: 'A short moving average between bands that widen with the true range.',
  formula: 'middle = sma(close); upper and lower = middle +/- multiplier * atr(atrPeriod)',
  notes: 'The Keltner channels of technicalindicators, with useSMA, have firstBar skip.',
  aliases: ['starc'],
  origin: 'Manning Stoller',
  inputs: ['high', 'low', 'close'],
  options: {
    period: periodOption(5, 'Bars in the SMA'),
    multiplier: numberOption(2, 'ATRs from the middle to each band', { min: 0 }),
    atrPeriod: periodOption(10, 'Bars in the ATR'),
    firstBar: chartFirstBar,
  },
  outputs: ['upper', 'middle', 'lower'],
  plot: { pane: 'price', fills: [{ between: ['upper', 'lower'] }] },
  wire: (bars, { period, multiplier, atrPeriod, firstBar }) =>
    bandsAround(windowMean(bars.close, period), atr.of(bars, { period: atrPeriod, firstBar }), multiplier),
});
