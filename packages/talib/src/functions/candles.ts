import { heikinAshi, internalBarStrength, qstick } from '@windrow/indicators';
import { timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';

/** Heikin-Ashi: `HA(open, high, low, close)` gives `[haopen, hahigh, halow, haclose]`. */
export const HA = talibFunction({
  name: 'HA',
  group: 'Price Transform',
  definition: 'heikinAshi',
  inputs: ['open', 'high', 'low', 'close'],
  outputs: ['haopen', 'hahigh', 'halow', 'haclose'],
  wire(prices) {
    const { open, high, low, close } = heikinAshi.of(prices);
    return [open, high, low, close];
  },
});

/** Internal bar strength: `IBS(high, low, close)`. */
export const IBS = talibFunction({
  name: 'IBS',
  group: 'Momentum Indicators',
  definition: 'internalBarStrength',
  inputs: ['high', 'low', 'close'],
  wire: (prices) => internalBarStrength.of(prices),
});

/** Qstick: `QSTICK(open, close, timeperiod = 10)`. */
export const QSTICK = talibFunction({
  name: 'QSTICK',
  group: 'Momentum Indicators',
  definition: 'qstick',
  inputs: ['open', 'close'],
  parameters: [timeperiod(10, 1)],
  wire: (prices, { timeperiod }) => qstick.of(prices, timeperiod),
});
