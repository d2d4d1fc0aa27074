import { centreOfGravity, dpo, elderRay, forecastOscillator, waveTrend } from '@windrow/indicators';
import { bars, timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';

/** Centre of gravity: `CG(real, timeperiod = 10)`. */
export const CG = talibFunction({
  name: 'CG',
  group: 'Momentum Indicators',
  definition: 'centreOfGravity',
  inputs: ['real'],
  parameters: [timeperiod(10)],
  wire: ({ real }, { timeperiod }) => centreOfGravity.of(real, timeperiod),
});

/** Detrended price oscillator: `DPO(real, timeperiod = 20)`. */
export const DPO = talibFunction({
  name: 'DPO',
  group: 'Momentum Indicators',
  definition: 'dpo',
  inputs: ['real'],
  parameters: [timeperiod(20)],
  wire: ({ real }, { timeperiod }) => dpo.of(real, timeperiod),
});

/** Forecast oscillator: `FOSC(real, timeperiod = 5)`. */
export const FOSC = talibFunction({
  name: 'FOSC',
  group: 'Momentum Indicators',
  definition: 'forecastOscillator',
  inputs: ['real'],
  parameters: [timeperiod(5)],
  wire: ({ real }, { timeperiod }) => forecastOscillator.of(real, timeperiod),
});

/** Elder ray: `ERI(high, low, close, timeperiod = 13)` gives `[bullpower, bearpower]`. */
export const ERI = talibFunction({
  name: 'ERI',
  group: 'Momentum Indicators',
  definition: 'elderRay',
  inputs: ['high', 'low', 'close'],
  parameters: [timeperiod(13, 1)],
  outputs: ['bullpower', 'bearpower'],
  wire(prices, { timeperiod }) {
    const { bullPower, bearPower } = elderRay.of(prices, timeperiod);
    return [bullPower, bearPower];
  },
});

/**
 * WaveTrend oscillator: `WAVETREND(high, low, close, channelperiod = 10, averageperiod = 21, signalperiod = 4)` gives
 * `[wt1, wt2]`.
 */
export const WAVETREND = talibFunction({
  name: 'WAVETREND',
  group: 'Momentum Indicators',
  definition: 'waveTrend',
  inputs: ['high', 'low', 'close'],
  parameters: [bars('channelperiod', 10), bars('averageperiod', 21, 1), bars('signalperiod', 4, 1)],
  outputs: ['wt1', 'wt2'],
  wire(prices, { channelperiod, averageperiod, signalperiod }) {
    const { wt1, wt2 } = waveTrend.of(prices, {
      period: channelperiod,
      smoothing: averageperiod,
      signal: signalperiod,
    });
    return [wt1, wt2];
  },
});
