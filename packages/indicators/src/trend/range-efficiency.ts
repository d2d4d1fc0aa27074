import { defineIndicator, lag, periodOption } from '@windrow/engine';
import { abs, divide, subtract } from '@windrow/rolling/operators';
import { donchian } from '../volatility/donchian.ts';

/** Range efficiency. The net change of the close as a share of the range that the bars covered. */
export const rangeEfficiency = defineIndicator({
  name: 'rangeEfficiency',
  title: 'Range efficiency',
  group: 'trend',
  description: 'The net change of the close as a share of the range that the bars covered.',
  formula: 'abs(close - the first close of the window) / (highest high - lowest low)',
  notes: "This is the ER of trading-signals; Kaufman's is efficiencyRatio. A window with no range gives 0.",
  ranges: { value: { min: 0, max: 1 } },
  inputs: ['high', 'low', 'close'],
  options: { period: periodOption(10, 'Number of bars', 2) },
  plot: { pane: 'own', levels: [0.5] },
  wire(bars, { period }) {
    const { upper, lower } = donchian.of(bars, period);
    return divide(abs(subtract(bars.close, lag(bars.close, period - 1))), subtract(upper, lower), 0);
  },
});
