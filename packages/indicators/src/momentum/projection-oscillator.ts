import { defineIndicator, periodOption } from '@windrow/engine';
import { divide, subtract } from '@windrow/rolling/operators';
import { projectionBands } from '../volatility/projection-bands.ts';

/** Projection oscillator. Where the close lies between the projection bands, from 0 to 100. */
export const projectionOscillator = defineIndicator({
  name: 'projectionOscillator',
  title: 'Projection oscillator',
  group: 'momentum',
  description: 'Where the close lies between the projection bands, from 0 to 100.',
  formula: '100 * (close - lower) / (upper - lower) of projectionBands',
  notes: "Bands that meet give 50. Tulip's posc is an ema of it, with seed first.",
  aliases: ['posc'],
  origin: 'Mel Widner, Stocks & Commodities (1995)',
  ranges: { value: { min: 0, max: 100 } },
  exemptions: [{ kind: 'linearCost', options: ['period'] }],
  inputs: ['high', 'low', 'close'],
  options: { period: periodOption(14, 'Number of bars', 2) },
  plot: { pane: 'own', levels: [20, 80] },
  wire(bars, { period }) {
    const { upper, lower } = projectionBands.of(bars, period);
    return divide(subtract(bars.close, lower), subtract(upper, lower), 50, 100);
  },
});
