import { defineIndicator, periodOption } from '@windrow/engine';
import { subtract } from '@windrow/rolling/operators';
import { ema } from '../averages/ema.ts';
import { vwma } from '../averages/vwma.ts';
import { checkFastAndSlow, fastAndSlow } from '../shared/fast-and-slow.ts';

/** Volume-weighted MACD. The gap between a fast and a slow volume-weighted average, and its trend. */
export const volumeWeightedMacd = defineIndicator({
  name: 'volumeWeightedMacd',
  title: 'Volume-weighted MACD',
  group: 'volume',
  description: 'The gap between a fast and a slow volume-weighted average, and its trend.',
  formula: 'macd = vwma(fast) - vwma(slow); signal = ema(macd, signal); histogram = macd - signal',
  aliases: ['vwmacd'],
  origin: 'Buff Dormeier',
  inputs: ['close', 'volume'],
  options: { ...fastAndSlow(12, 26), signal: periodOption(9, 'Bars in the signal line') },
  outputs: ['macd', 'signal', 'histogram'],
  plot: { pane: 'own', styles: { histogram: 'histogram' }, levels: [0] },
  wire(bars, options) {
    checkFastAndSlow('volumeWeightedMacd', options);
    const macd = subtract(vwma.of(bars, options.fast), vwma.of(bars, options.slow));
    const signal = ema.of(macd, options.signal);
    return { macd, signal, histogram: subtract(macd, signal) };
  },
});
