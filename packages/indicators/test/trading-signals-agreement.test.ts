import * as indicators from '@windrow/indicators';
import { toRows } from '@windrow/testkit/bars';
import { test } from 'vitest';
import { bars as allBars, expectAgreement, fed, tradingSignals } from './chart-peers.ts';

// Every expected value here comes from trading-signals 8. These definitions meet TA-Lib's tables in packages/talib.

const bars = Object.fromEntries(Object.entries(allBars).map(([field, column]) => [field, column.slice(0, 600)]));
const rows = toRows(bars);

/** The class and its arguments, then the definition and the options that give its numbers. */
const PAIRS = [
  ['CFO', [], 'forecastOscillator', { period: 14 }],
  ['CFO', [3], 'forecastOscillator', { period: 3 }],
  ['CG', [10, 10], 'centreOfGravity', { countFrom: 'oldest' }],
  ['CG', [21, 21], 'centreOfGravity', { period: 21, countFrom: 'oldest' }],
  ['CVI', [], 'chaikinVolatility', { seed: 'first' }],
  ['CVI', [4], 'chaikinVolatility', { period: 4, rocPeriod: 4, seed: 'first' }],
  ['DerivativeOscillator', [], 'derivativeOscillator', { seed: 'first' }],
  [
    'DerivativeOscillator',
    [{ rsiInterval: 9, ema1Interval: 2, ema2Interval: 7, smaInterval: 4 }],
    'derivativeOscillator',
    { period: 9, smoothing: 2, secondSmoothing: 7, signal: 4, seed: 'first' },
  ],
  ['ER', [10], 'rangeEfficiency', {}],
  ['ER', [2], 'rangeEfficiency', { period: 2 }],
  ['IBS', [], 'internalBarStrength', {}],
  ['MarketFacilitationIndex', [], 'marketFacilitation', {}],
  ['PSL', [], 'psychologicalLine', {}],
  ['PSL', [{ interval: 5 }], 'psychologicalLine', { period: 5 }],
  ['PremierStochastic', [], 'premierStochastic', { smoothing: 3, seed: 'first' }],
  [
    'PremierStochastic',
    [{ stochInterval: 20, smoothInterval: 6 }],
    'premierStochastic',
    { period: 20, smoothing: 6, seed: 'first' },
  ],
  ['Qstick', [], 'qstick', { period: 8 }],
  ['RelativeVolatilityIndex', [], 'relativeVolatility', {}],
  [
    'RelativeVolatilityIndex',
    [{ interval: 5, stddevInterval: 21 }],
    'relativeVolatility',
    { period: 5, deviationPeriod: 21 },
  ],
  ['RogersSatchellVolatility', [], 'rogersSatchellVolatility', { period: 14, barsPerYear: 1 }],
  ['SwingIndex', [], 'swingIndex', { limitMove: 300 }],
];

const fromPeer = (className, args, definition) =>
  fed(new tradingSignals[className](...args), definition.meta.inputs[0] === 'value' ? [...bars.close] : rows);

test.each(PAIRS)('%s with %j is %s with %j', (className, args, name, options) => {
  expectAgreement(indicators[name](bars, options), fromPeer(className, args, indicators[name]));
});

test.each([
  ['AccumulativeSwingIndex', 'accumulativeSwingIndex', { limitMove: 300 }],
  ['WAD', 'williamsAccumulationDistribution', {}],
])('%s is %s, but for the 0 on the first bar', (className, name, options) => {
  expectAgreement(indicators[name](bars, options), fromPeer(className, [], indicators[name]).with(0, 0));
});

test.each([1, 2, 5])('SwingHigh and SwingLow with a lookback of %i are fractals, ties included', (lookback) => {
  const coarse = { high: bars.high.map((x) => Math.ceil(x / 5)), low: bars.low.map((x) => Math.floor(x / 5)) };
  const options = { leftBars: lookback, rightBars: lookback };
  const prices = indicators.fractals(coarse, { ...options, report: 'price' });
  const flags = indicators.fractals(coarse, options);
  for (const [output, Swing] of [
    ['swingHigh', tradingSignals.SwingHigh],
    ['swingLow', tradingSignals.SwingLow],
  ]) {
    const expected = fed(new Swing({ lookback }), toRows(coarse));
    expectAgreement(prices[output], expected);
    expectAgreement(
      flags[output],
      expected.map((price) => Number(price !== null)),
      2 * lookback,
    );
  }
});
