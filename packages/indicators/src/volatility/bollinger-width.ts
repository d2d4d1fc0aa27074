import { defineIndicator } from '@windrow/engine';
import { sqrt, windowMoments } from '@windrow/rolling/operators';
import { bandMultiplier, ddof, deviationPeriod } from '../shared/deviation-options.ts';
import { strictRatio } from '../shared/strict-ratio.ts';

/** Bollinger bandwidth. The distance between the Bollinger bands as a share of their middle. */
export const bollingerWidth = defineIndicator({
  name: 'bollingerWidth',
  title: 'Bollinger bandwidth',
  group: 'volatility',
  description: 'The distance between the Bollinger bands as a share of their middle.',
  formula: '(upper - lower) / middle',
  notes:
    'It is a fraction, as in trading-signals; oakscriptjs multiplies it by 100. A flat window gives 0. Any other with a mean of 0 has no value.',
  aliases: ['bbw', 'bandwidth'],
  origin: 'John Bollinger, Bollinger on Bollinger Bands (2001)',
  ranges: { value: { min: 0 } },
  inputs: ['value'],
  options: { period: deviationPeriod, multiplier: bandMultiplier, ddof },
  wire({ value }, { period, multiplier, ddof }) {
    // From the deviation itself: subtracting one narrow band from the other would lose digits.
    const { mean, squares } = windowMoments(value, period);
    return strictRatio(sqrt(squares), mean, 0, (2 * multiplier) / Math.sqrt(period - ddof));
  },
});
