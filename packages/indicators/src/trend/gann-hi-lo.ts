import { defineIndicator, lag, periodOption } from '@windrow/engine';
import { above, any, below, choose, windowMean } from '@windrow/rolling/operators';
import { lastMarked } from '../shared/last-marked.ts';

/** Gann HiLo activator. A stop that follows the mean low in an uptrend, and the mean high in a downtrend. */
export const gannHiLo = defineIndicator({
  name: 'gannHiLo',
  title: 'Gann HiLo activator',
  group: 'trend',
  description: 'A stop that follows the mean low in an uptrend, and the mean high in a downtrend.',
  formula:
    'sma(low) and direction 1 if the close is above the previous sma(high); else sma(high) and direction -1 if it is below the previous sma(low); else both stay as they were',
  notes: 'There is no value until a close lies outside the two means, and so none on flat prices.',
  aliases: ['hilo', 'gannhiloactivator'],
  origin: 'Robert Krausz',
  ranges: { direction: { min: -1, max: 1 } },
  exemptions: [{ kind: 'startsLate' }, { kind: 'noValueWhenFlat' }, { kind: 'noValueAtZero' }],
  inputs: ['high', 'low', 'close'],
  options: {
    highPeriod: periodOption(13, 'Bars in the mean of the highs'),
    lowPeriod: periodOption(21, 'Bars in the mean of the lows'),
  },
  outputs: ['value', 'direction'],
  plot: { pane: 'price', styles: { direction: 'hidden' }, directions: { value: { signOf: 'direction' } } },
  wire({ high, low, close }, { highPeriod, lowPeriod }) {
    const [meanHigh, meanLow] = [windowMean(high, highPeriod), windowMean(low, lowPeriod)];
    const isUp = above(close, lag(meanHigh));
    const isOutside = any(isUp, below(close, lag(meanLow)));
    return {
      value: lastMarked(choose(isUp, meanLow, meanHigh), isOutside, 'stop'),
      direction: lastMarked(choose(isUp, 1, -1), isOutside, 'direction'),
    };
  },
});
