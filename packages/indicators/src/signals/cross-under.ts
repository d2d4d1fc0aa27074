import { defineIndicator } from '@windrow/engine';
import { crossOver } from './cross-over.ts';

/** Cross under. 1 on the bar where x falls below y, else 0. */
export const crossUnder = defineIndicator({
  name: 'crossUnder',
  title: 'Cross under',
  group: 'signals',
  description: '1 on the bar where x falls below y, else 0.',
  formula: 'x < y and previous x >= previous y',
  notes:
    "As in TradingView's ta.crossunder, falling from a tie counts, even if x was below y before the tie. The first bar is NaN. For a fixed level, fill y with it.",
  aliases: ['crossdown', 'crossbelow'],
  ranges: { value: { min: 0, max: 1 } },
  inputs: ['x', 'y'],
  plot: { pane: 'price', styles: { value: 'marker' }, directions: { value: 'down' } },
  wire: ({ x, y }) => crossOver.of({ x: y, y: x }),
});
