import { defineIndicator, lag, periodOption } from '@windrow/engine';
import { add, divide, larger, subtract, windowSum } from '@windrow/rolling/operators';

/** DeMarker. The share of recent new ground that was won by higher highs rather than lower lows, from 0 to 1. */
export const deMarker = defineIndicator({
  name: 'deMarker',
  title: 'DeMarker',
  group: 'momentum',
  description: 'The share of recent new ground that was won by higher highs rather than lower lows, from 0 to 1.',
  formula: 'up / (up + down), where up is the sum of the rises of the high, and down that of the falls of the low',
  notes: 'A window with neither gives 0.5.',
  aliases: ['dem'],
  origin: 'Thomas DeMark, The New Science of Technical Analysis (1994)',
  ranges: { value: { min: 0, max: 1 } },
  inputs: ['high', 'low'],
  options: { period: periodOption(14) },
  plot: { pane: 'own', levels: [0.3, 0.7] },
  wire({ high, low }, { period }) {
    const up = windowSum(larger(subtract(high, lag(high)), 0), period);
    const down = windowSum(larger(subtract(lag(low), low), 0), period);
    return divide(up, add(up, down), 0.5);
  },
});
