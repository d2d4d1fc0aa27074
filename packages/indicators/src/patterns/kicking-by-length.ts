import { above, choose, multiply } from '@windrow/rolling/operators';
import { kick } from './kicking.ts';
import { definePattern } from './vocabulary/define-pattern.ts';

/** Kicking by length. A kicking pattern that takes its direction from the longer marubozu. */
export const kickingByLength = definePattern({
  name: 'kickingByLength',
  title: 'Kicking by length',
  description: 'A kicking pattern that takes its direction from the longer marubozu.',
  formula:
    'two marubozu of opposite colours with a gap between them, as in kicking; bullish if the longer is white, bearish if it is black',
  notes: 'Of two equal bodies, the first decides.',
  aliases: ['cdlkickingbylength'],
  candles: 2,
  thresholds: ['bodyLong', 'shadowVeryShort'],
  bullish: kick,
  bearish: 'mirror',
  refine: (signal, [first, second]) => choose(above(second.body.line, first.body.line), signal, multiply(signal, -1)),
});
