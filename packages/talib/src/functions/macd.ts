import { type Line, startAt } from '@windrow/engine';
import { ema, macdV, stc } from '@windrow/indicators';
import { multiply, smooth, subtract } from '@windrow/rolling/operators';
import { inOrder, orderedPeriods, seededTogether } from '../conventions.ts';
import { bars, maType } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';
import { averageOf } from '../ma-type.ts';

// In a MACD, TA-Lib seeds the faster average late, so that both begin on one bar.

function convergence(fast: Line, slow: Line, signalOf: (macd: Line) => Line): [Line, Line, Line] {
  const macd = subtract(fast, slow);
  const signal = signalOf(macd);
  return [macd, signal, subtract(macd, signal)];
}

/**
 * Moving average convergence divergence: `MACD(real, fastperiod = 12, slowperiod = 26, signalperiod = 9)` gives
 * `[macd, macdsignal, macdhist]`.
 */
export const MACD = talibFunction({
  name: 'MACD',
  group: 'Momentum Indicators',
  definition: 'macd',
  inputs: ['real'],
  parameters: [bars('fastperiod', 12), bars('slowperiod', 26), bars('signalperiod', 9, 1)],
  outputs: ['macd', 'macdsignal', 'macdhist'],
  wire({ real }, { fastperiod, slowperiod, signalperiod }) {
    const [fast, slow] = inOrder(fastperiod, slowperiod);
    return convergence(ema.of(startAt(real, slow - fast), fast), ema.of(real, slow), (macd) =>
      ema.of(macd, signalperiod),
    );
  },
});

/**
 * MACD with the rounded weights 0.15 and 0.075: `MACDFIX(real, signalperiod = 9)` gives `[macd, macdsignal,
 * macdhist]`.
 */
export const MACDFIX = talibFunction({
  name: 'MACDFIX',
  group: 'Momentum Indicators',
  definition: 'macd',
  inputs: ['real'],
  parameters: [bars('signalperiod', 9, 1)],
  outputs: ['macd', 'macdsignal', 'macdhist'],
  wire: ({ real }, { signalperiod }) =>
    convergence(smooth(startAt(real, 26 - 12), 0.15, 12), smooth(real, 0.075, 26), (macd) =>
      ema.of(macd, signalperiod),
    ),
});

/**
 * MACD with any kinds of average: `MACDEXT(real, fastperiod = 12, fastmatype = 0, slowperiod = 26, slowmatype = 0,
 * signalperiod = 9, signalmatype = 0)` gives `[macd, macdsignal, macdhist]`.
 */
export const MACDEXT = talibFunction({
  name: 'MACDEXT',
  group: 'Momentum Indicators',
  definition: 'macd',
  inputs: ['real'],
  parameters: [
    bars('fastperiod', 12),
    maType('fastmatype'),
    bars('slowperiod', 26),
    maType('slowmatype'),
    bars('signalperiod', 9, 1),
    maType('signalmatype'),
  ],
  outputs: ['macd', 'macdsignal', 'macdhist'],
  wire({ real }, { fastperiod, fastmatype, slowperiod, slowmatype, signalperiod, signalmatype }) {
    const averages = [
      { period: fastperiod, type: fastmatype },
      { period: slowperiod, type: slowmatype },
    ].sort((a, b) => a.period - b.period);
    const [fast, slow] = seededTogether(
      { real },
      averages.map(
        ({ period, type }) =>
          (late) =>
            averageOf(late.real, period, type),
      ),
    );
    return convergence(fast, slow, (macd) => averageOf(macd, signalperiod, signalmatype));
  },
});

/**
 * MACD in percent of the ATR: `MACDV(high, low, close, fastperiod = 12, slowperiod = 26, signalperiod = 9)` gives
 * `[macdv, macdvsignal, macdvhist]`.
 */
export const MACDV = talibFunction({
  name: 'MACDV',
  group: 'Momentum Indicators',
  definition: 'macdV',
  inputs: ['high', 'low', 'close'],
  parameters: [bars('fastperiod', 12), bars('slowperiod', 26), bars('signalperiod', 9, 1)],
  outputs: ['macdv', 'macdvsignal', 'macdvhist'],
  wire(prices, { fastperiod, slowperiod, signalperiod }) {
    const { fast, slow, sign } = orderedPeriods(fastperiod, slowperiod);
    const { macd, signal, histogram } = macdV.of(prices, { fast, slow, signal: signalperiod, seed: 'aligned' });
    return [macd, signal, histogram].map((line) => multiply(line, Math.abs(sign)));
  },
});

/** Schaff trend cycle: `STC(real, fastperiod = 23, slowperiod = 50, cycleperiod = 10)`. */
export const STC = talibFunction({
  name: 'STC',
  group: 'Momentum Indicators',
  definition: 'stc',
  inputs: ['real'],
  parameters: [bars('fastperiod', 23), bars('slowperiod', 50), bars('cycleperiod', 10)],
  wire({ real }, { fastperiod, slowperiod, cycleperiod }) {
    const { fast, slow, sign } = orderedPeriods(fastperiod, slowperiod);
    return multiply(stc.of(real, { period: cycleperiod, fast, slow, seed: 'aligned', firstPlace: 0 }), Math.abs(sign));
  },
});
