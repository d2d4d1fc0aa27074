import { startAt } from '@windrow/engine';
import { frama, mcginley, vidya } from '@windrow/indicators';
import { bars, timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';

/** Fractal adaptive moving average: `FRAMA(high, low, timeperiod = 16)`. */
export const FRAMA = talibFunction({
  name: 'FRAMA',
  group: 'Overlap Studies',
  definition: 'frama',
  inputs: ['high', 'low'],
  parameters: [timeperiod(16)],
  wire(prices, { timeperiod }) {
    if (timeperiod % 2) throw new RangeError(`FRAMA: timeperiod must be even, got ${timeperiod}`);
    // The catalogue shows the seed, and TA-Lib only the steps after it.
    return startAt(frama.of(prices, { period: timeperiod, flatHalf: 'follow' }), timeperiod);
  },
});

/** McGinley dynamic: `MCGD(real, timeperiod = 14)`. */
export const MCGD = talibFunction({
  name: 'MCGD',
  group: 'Overlap Studies',
  definition: 'mcginley',
  inputs: ['real'],
  parameters: [timeperiod(14)],
  wire: ({ real }, { timeperiod }) =>
    startAt(mcginley.of(real, { period: timeperiod, factor: 1, seed: 'first' }), timeperiod - 1),
});

/** Variable index dynamic average: `VIDYA(real, timeperiod = 12, cmoperiod = 9)`. */
export const VIDYA = talibFunction({
  name: 'VIDYA',
  group: 'Overlap Studies',
  definition: 'vidya',
  inputs: ['real'],
  parameters: [timeperiod(12, 1), bars('cmoperiod', 9)],
  wire: ({ real }, { timeperiod, cmoperiod }) =>
    timeperiod === 1 ? real : vidya.of(real, { period: timeperiod, cmoPeriod: cmoperiod, seed: 'first' }),
});
