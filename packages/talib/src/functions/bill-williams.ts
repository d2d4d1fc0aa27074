import { type Line, lag } from '@windrow/engine';
import { acceleratorOscillator, alligator, awesomeOscillator, fractals, marketFacilitation } from '@windrow/indicators';
import { abs, multiply, subtract } from '@windrow/rolling/operators';
import { orderedPeriods, seededTogether } from '../conventions.ts';
import { bars } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';

/** Awesome oscillator: `AO(high, low, fastperiod = 5, slowperiod = 34)`. */
export const AO = talibFunction({
  name: 'AO',
  group: 'Momentum Indicators',
  definition: 'awesomeOscillator',
  inputs: ['high', 'low'],
  parameters: [bars('fastperiod', 5), bars('slowperiod', 34)],
  wire(prices, { fastperiod, slowperiod }) {
    const { fast, slow, sign } = orderedPeriods(fastperiod, slowperiod);
    return multiply(awesomeOscillator.of(prices, { fast, slow }), sign);
  },
});

/** Accelerator oscillator: `AC(high, low, fastperiod = 5, slowperiod = 34, signalperiod = 5)`. */
export const AC = talibFunction({
  name: 'AC',
  group: 'Momentum Indicators',
  definition: 'acceleratorOscillator',
  inputs: ['high', 'low'],
  parameters: [bars('fastperiod', 5), bars('slowperiod', 34), bars('signalperiod', 5)],
  wire(prices, { fastperiod, slowperiod, signalperiod }) {
    const { fast, slow, sign } = orderedPeriods(fastperiod, slowperiod);
    return multiply(acceleratorOscillator.of(prices, { fast, slow, signal: signalperiod }), sign);
  },
});

const alligatorParameters = [
  bars('jawperiod', 13, 1),
  bars('jawshift', 8, 0),
  bars('teethperiod', 8, 1),
  bars('teethshift', 5, 0),
  bars('lipsperiod', 5, 1),
  bars('lipsshift', 3, 0),
] as const;

/** One of the alligator's lines as it was `back` bars ago, for `seededTogether`. */
const alligatorLine =
  (period: number, back = 0) =>
  (prices: Record<'high' | 'low', Line>) =>
    lag(alligator.of(prices, { period }).jaw, back);

/**
 * Alligator, whose shifts are for drawing and change no number: `ALLIGATOR(high, low, jawperiod = 13, jawshift = 8,
 * teethperiod = 8, teethshift = 5, lipsperiod = 5, lipsshift = 3)` gives `[jaw, teeth, lips]`.
 */
export const ALLIGATOR = talibFunction({
  name: 'ALLIGATOR',
  group: 'Overlap Studies',
  definition: 'alligator',
  inputs: ['high', 'low'],
  parameters: alligatorParameters,
  outputs: ['jaw', 'teeth', 'lips'],
  wire: (prices, { jawperiod, teethperiod, lipsperiod }) =>
    seededTogether(prices, [alligatorLine(jawperiod), alligatorLine(teethperiod), alligatorLine(lipsperiod)]),
});

/**
 * Gator oscillator: `GATOR(high, low, jawperiod = 13, jawshift = 8, teethperiod = 8, teethshift = 5, lipsperiod = 5,
 * lipsshift = 3)` gives `[upper, lower]`.
 */
export const GATOR = talibFunction({
  name: 'GATOR',
  group: 'Momentum Indicators',
  definition: 'gator',
  inputs: ['high', 'low'],
  parameters: alligatorParameters,
  outputs: ['upper', 'lower'],
  wire(prices, { jawperiod, jawshift, teethperiod, teethshift, lipsperiod, lipsshift }) {
    // Of two lines, the one that is drawn further ahead is read further back. Each pair seeds teeth of its own.
    const besideTeeth = (period: number, shift: number) => [
      alligatorLine(period, Math.max(shift - teethshift, 0)),
      alligatorLine(teethperiod, Math.max(teethshift - shift, 0)),
    ];
    const [jaw, upperTeeth, lips, lowerTeeth] = seededTogether(prices, [
      ...besideTeeth(jawperiod, jawshift),
      ...besideTeeth(lipsperiod, lipsshift),
    ]);
    return [abs(subtract(jaw, upperTeeth)), multiply(abs(subtract(lips, lowerTeeth)), -1)];
  },
});

/**
 * Fractals, 100 on the bar that confirms one: `FRACTAL(high, low, leftbars = 2, rightbars = 2)` gives `[swinghigh,
 * swinglow]`.
 */
export const FRACTAL = talibFunction({
  name: 'FRACTAL',
  group: 'Momentum Indicators',
  definition: 'fractals',
  inputs: ['high', 'low'],
  parameters: [bars('leftbars', 2, 1), bars('rightbars', 2, 1)],
  outputs: ['swinghigh', 'swinglow'],
  integer: true,
  wire(prices, { leftbars, rightbars }) {
    const { swingHigh, swingLow } = fractals.of(prices, { leftBars: leftbars, rightBars: rightbars });
    return [multiply(swingHigh, 100), multiply(swingLow, 100)];
  },
});

/** Market facilitation index: `MARKETFI(high, low, volume)`. */
export const MARKETFI = talibFunction({
  name: 'MARKETFI',
  group: 'Volume Indicators',
  definition: 'marketFacilitation',
  inputs: ['high', 'low', 'volume'],
  wire: (prices) => marketFacilitation.of(prices),
});
