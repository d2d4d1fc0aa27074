import { defineIndicator, lag, periodOption } from '@windrow/engine';
import { above, windowMax } from '@windrow/rolling/operators';
import { lastMarked } from '../shared/last-marked.ts';

/** Breakout bar low. The low of the latest bar that broke above the highs before it, as a stop for that breakout. */
export const breakoutBarLow = defineIndicator({
  name: 'breakoutBarLow',
  title: 'Breakout bar low',
  group: 'trend',
  description: 'The low of the latest bar that broke above the highs before it, as a stop for that breakout.',
  formula: 'the low of the latest bar whose high is above each of the period highs before it',
  notes: 'There is no value until the first breakout, and so none on flat prices. An equal high is no breakout.',
  exemptions: [{ kind: 'startsLate' }, { kind: 'noValueWhenFlat' }, { kind: 'noValueAtZero' }],
  inputs: ['high', 'low'],
  options: { period: periodOption(20, 'Earlier highs that a breakout must beat') },
  plot: { pane: 'price', styles: { value: 'steps' } },
  wire: ({ high, low }, { period }) => lastMarked(low, above(high, lag(windowMax(high, period)))),
});
