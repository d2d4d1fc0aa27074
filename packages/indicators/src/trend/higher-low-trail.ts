import { choiceOption, defineIndicator, lag, periodOption } from '@windrow/engine';
import { below, windowMin } from '@windrow/rolling/operators';
import { highestMarked, lastMarked } from '../shared/last-marked.ts';

/** Higher low trail. A stop that moves up to each low that the bars after it have stayed above. */
export const higherLowTrail = defineIndicator({
  name: 'higherLowTrail',
  title: 'Higher low trail',
  group: 'trend',
  description: 'A stop that moves up to each low that the bars after it have stayed above.',
  formula:
    'a low has held once each of the next period lows is above it; the stop is the highest such low, or with moves both the latest',
  notes:
    'There is no value until a low has held, and so none on flat prices. With moves up the stop never comes down, even when the price falls through it, so start it where the trade starts.',
  exemptions: [{ kind: 'startsLate' }, { kind: 'noValueWhenFlat' }, { kind: 'noValueAtZero' }],
  inputs: ['low'],
  options: {
    period: periodOption(1, 'Later lows that must be higher'),
    moves: choiceOption(['up', 'both'], 'Whether the stop only rises, or follows lower lows too'),
  },
  plot: { pane: 'price', styles: { value: 'steps' } },
  wire({ low }, { period, moves }) {
    const candidate = lag(low, period);
    const hasHeld = below(candidate, windowMin(low, period));
    return moves === 'up' ? highestMarked(candidate, hasHeld) : lastMarked(candidate, hasHeld);
  },
});
