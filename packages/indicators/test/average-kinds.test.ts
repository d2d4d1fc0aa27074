import * as indicators from '@windrow/indicators';
import {
  apo,
  barsSinceHighest,
  barsSinceLowest,
  bollinger,
  macd,
  mama,
  movingAverage,
  ppo,
  stochastic,
  stochRsi,
  variableAverage,
} from '@windrow/indicators';
import { randomBars } from '@windrow/testkit/bars';
import { expectClose, expectSameBits } from '@windrow/testkit/compare';
import { overWindows } from '@windrow/testkit/exact';
import { callTalib } from '@windrow/testkit/talib';
import { describe, expect, test } from 'vitest';

// The tests of @windrow/talib hold the definitions to TA-Lib. These cover the options that it does not pass through.

const bars = randomBars(2500, 41);
const { high, low, close } = bars;
const KINDS = ['sma', 'ema', 'wma', 'dema', 'tema', 'trima', 'kama', 'mama', 't3'];

/** From `from` on, by which time a different seed has faded. */
function expectAsTalib(result, name, inputs, parameters, from) {
  const outputs = ArrayBuffer.isView(result) ? [result] : Object.values(result);
  for (const [k, expected] of callTalib(name, inputs, parameters, { outputs: outputs.length }).entries()) {
    const start = Math.max(from, expected.findIndex(Number.isFinite));
    expectClose(outputs[k].subarray(start), expected.subarray(start), { abs: 1e-7 }, `${name} output ${k}`);
  }
}

describe.each(KINDS.map((kind, type) => [kind, type]))('with the average %s', (average, type) => {
  const from = average === 'mama' ? 2000 : 0;

  test('each definition that offers it agrees with TA-Lib', () => {
    expectAsTalib(movingAverage(close, { period: 9, average }), 'MA', [close], [9, type], from);
    expectAsTalib(apo(close, { average }), 'APO', [close], [12, 26, type], from);
    expectAsTalib(ppo(close, { average }), 'PPO', [close], [12, 26, type], from);
    expectAsTalib(bollinger(close, { average }), 'BBANDS', [close], [20, 2, 2, type], from);
    expectAsTalib(stochastic(bars, { average }), 'STOCH', [high, low, close], [14, 3, type, 3, type], from);
    expectAsTalib(stochastic(bars, { dAverage: average }), 'STOCH', [high, low, close], [14, 3, 0, 3, type], from);
    const options = { kSmoothing: 1, dSmoothing: 30, average };
    expectAsTalib(stochRsi(close, options), 'STOCHRSI', [close], [14, 14, 30, type], from);
  });

  test("macd converges on TA-Lib's MACDEXT", () => {
    expectAsTalib(macd(close, { slowAverage: average }), 'MACDEXT', [close], [12, 1, 26, type, 9, 1], 2000);
    expectAsTalib(
      macd(close, { average: 'wma', signalAverage: average }),
      'MACDEXT',
      [close],
      [12, 2, 26, 2, 9, type],
      2000,
    );
  });

  test('variableAverage keeps a flat price, and scales exactly', () => {
    const y = bars.volume.slice(0, 300).map((volume) => volume % 40);
    const of = (x) => variableAverage({ x, y }, { average });
    const x = close.slice(0, 300);
    expect(new Set(of(x.map(() => 0.1)))).toEqual(new Set([NaN, 0.1]));
    expectSameBits(
      of(x.map((price) => price * 2 ** -60)),
      of(x).map((price) => price * 2 ** -60),
    );
  });
});

test('variableAverage takes any range of windows, and refuses too many recursions', () => {
  const y = bars.volume.map((volume) => (volume % 4) * 500);
  for (const type of [0, 2, 5]) {
    const result = variableAverage({ x: close, y }, { maxPeriod: 1400, average: KINDS[type] });
    expectAsTalib(result, 'MAVP', [close, y], [2, 1400, type], 0);
  }
  expect(() => variableAverage.lookback({ maxPeriod: 1400, average: 'ema' })).toThrow(/variableAverage: ema can span/);
  expect(variableAverage.lookback({ maxPeriod: 1001, average: 'ema' })).toBe(1000);
});

test('mama starts from the price, where TA-Lib is still climbing from 0', () => {
  const flat = new Float64Array(40).fill(100);
  expect(callTalib('MAMA', [flat], [0.5, 0.05], { outputs: 2 })[1][32]).toBeLessThan(99.9);
  expect(mama(flat).fama[32]).toBe(100);
});

test.each([1, 2, 5, 16, 17, 70])('the bars since an extreme of %d match a search of each window', (period) => {
  const coarse = close.slice(0, 400).map((price) => Math.round(price / 3));
  for (const [definition, extreme] of [
    [barsSinceHighest, Math.max],
    [barsSinceLowest, Math.min],
  ]) {
    for (const [ties, find] of [
      ['newest', 'lastIndexOf'],
      ['oldest', 'indexOf'],
    ]) {
      const expected = overWindows(coarse, period, (window) => period - 1 - window[find](extreme(...window)));
      expectSameBits(definition(coarse, { period, ties }), expected, ties);
    }
  }
});

test.each([
  ['hma', {}],
  ['zlema', {}],
  ['rma', {}],
  ['vidya', { cmoPeriod: 9, seed: 'first' }],
  ['alma', { peak: 'floor' }],
  ['superSmoother', { constants: 'rounded', seedBars: 3 }],
])("the average %s is the definition of that name with TA-Lib's settings", (average, settings) => {
  const expected = indicators[average](close, { period: 12, ...settings });
  if (average === 'superSmoother') expected.fill(NaN, 0, 11);
  expectSameBits(movingAverage(close, { period: 12, average }), expected);
  const y = close.map(() => 12);
  expectClose(variableAverage({ x: close, y }, { average }).subarray(2000), expected.subarray(2000), { rel: 1e-12 });
});
