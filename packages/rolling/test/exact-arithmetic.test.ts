import * as rolling from '@windrow/rolling';
import { randomBars } from '@windrow/testkit/bars';
import { expectClose, expectSameBits } from '@windrow/testkit/compare';
import { Exact, overWindows } from '@windrow/testkit/exact';
import { seededRandom } from '@windrow/testkit/random';
import { describe, expect, test } from 'vitest';

// Expected values are the textbook formulas in rational arithmetic.

const centred = (window) => {
  const mean = Exact.mean(window);
  return window.map((x) => Exact.of(x).minus(mean));
};
const products = (xs, ys) => {
  const dy = centred(ys);
  return Exact.sum(centred(xs).map((dx, k) => dx.times(dy[k])));
};
const barNumbers = (window) => [...window.keys()];
const slopeOf = (window) => products(barNumbers(window), window).over(products(barNumbers(window), barNumbers(window)));
const lineAt = (window, k) => Exact.mean(window).plus(slopeOf(window).times(k - (window.length - 1) / 2));

const random = seededRandom(11);
const { close, open } = randomBars(1100, 11);

describe.each([2, 3, 4, 5, 7, 14, 16, 20, 30, 63, 80, 250, 255, 625, 1023])('period %i', (period) => {
  const length = period + (period > 100 ? 3 : 20);
  const [x, y] = [close, open].map((column) => column.subarray(0, length));
  const check = (got, statistic, rel, series = x) =>
    expectClose(
      got,
      overWindows(series, period, (window) => statistic(window).toNumber()),
      { rel },
    );

  test('sums and means are within 1e-12', () => {
    check(rolling.rollingSum(x, period), Exact.sum, 1e-12);
    check(rolling.rollingMean(x, period), Exact.mean, 1e-12);
    const weighted = (window) =>
      Exact.sum(window.map((value, k) => Exact.of(value).times(k + 1))).over((period * (period + 1)) / 2);
    check(rolling.rollingWeightedMean(x, period), weighted, 1e-12);
  });

  test('second moments are within 1e-9 when the deviation is a millionth of the level', () => {
    const quiet = x.map((_, i) => 1e6 + (i % 2 ? 1 : -1) + random());
    check(rolling.rollingVariance(quiet, period), (window) => products(window, window).over(period), 1e-9, quiet);
    const sample = overWindows(quiet, period, (window) =>
      Math.sqrt(
        products(window, window)
          .over(period - 1)
          .toNumber(),
      ),
    );
    expectClose(rolling.rollingStdDev(quiet, { period, ddof: 1 }), sample, { rel: 1e-9 });
    check(
      rolling.rollingMeanDeviation(quiet, period),
      (window) => Exact.mean(centred(window).map((d) => d.abs())),
      1e-9,
      quiet,
    );
  });

  test('covariance, correlation and regression are within 1e-9', () => {
    const pairs = Array.from(x, (value, i) => [value, y[i]]);
    const sum = (window, a, b) =>
      products(
        window.map((pair) => pair[a]),
        window.map((pair) => pair[b]),
      );
    check(
      rolling.rollingCovariance({ x, y }, { period, ddof: 1 }),
      (window) => sum(window, 0, 1).over(period - 1),
      1e-9,
      pairs,
    );
    const pearson = (window) =>
      sum(window, 0, 1).toNumber() /
      Math.sqrt(
        sum(window, 0, 0)
          .times(sum(window, 1, 1))
          .toNumber(),
      );
    expectClose(rolling.rollingCorrelation({ x, y }, period), overWindows(pairs, period, pearson), { rel: 1e-9 });
    const { slope, intercept, value } = rolling.rollingRegression(x, period);
    check(slope, slopeOf, 1e-9);
    check(intercept, (window) => lineAt(window, 0), 1e-12);
    check(value, (window) => lineAt(window, period - 1), 1e-12);
  });

  test('extremes and quantiles are those of the sorted window, ties included', () => {
    const ticks = close.subarray(0, period + 70).map(Math.round);
    const quantile = (q) =>
      overWindows(ticks, period, (window) => {
        const [sorted, rank] = [window.sort((a, b) => a - b), q * (period - 1)];
        return sorted[Math.floor(rank)] + (sorted[Math.ceil(rank)] - sorted[Math.floor(rank)]) * (rank % 1);
      });
    expectSameBits(rolling.rollingMin(ticks, period), quantile(0));
    expectSameBits(rolling.rollingMax(ticks, period), quantile(1));
    expectSameBits(rolling.rollingMedian(ticks, period), quantile(0.5));
    for (const q of [0, 0.1, 0.75, 1]) expectSameBits(rolling.rollingQuantile(ticks, { period, q }), quantile(q));
  });

  test('a flat window after moves has exactly its price and no deviation', () => {
    const flat = [...x, ...Array(period).fill(0.1)];
    expect(rolling.rollingMean(flat, period).at(-1)).toBe(0.1);
    expect(rolling.rollingWeightedMean(flat, period).at(-1)).toBe(0.1);
    expect(rolling.rollingStdDev(flat, period).at(-1)).toBe(0);
    expect(rolling.rollingMeanDeviation(flat, period).at(-1)).toBe(0);
    expect(rolling.rollingRegression(flat, period).slope.at(-1)).toBe(0);
    expect(rolling.rollingCorrelation({ x: flat, y: [...flat.keys()] }, period).at(-1)).toBe(0);
  });

  test('correlation stays within its bounds on a straight line', () => {
    for (const factor of [3.3, -0.7]) {
      const values = rolling.rollingCorrelation({ x: close, y: close.map((value) => value * factor + 1) }, period);
      expect(values.subarray(period).every((value) => Math.abs(value) <= 1 && Math.abs(value) > 1 - 1e-9)).toBe(true);
    }
  });
});

test('ten million bars leave no drift', () => {
  const long = new Float64Array(1e7);
  for (let at = 0; at < long.length; at += 1000) long.set(close.subarray(at % 97, (at % 97) + 1000), at);
  const window = Array.from(long.subarray(-20));
  const out = new Float64Array(long.length);
  expectClose(rolling.rollingMean(long, { period: 20, out }).subarray(-1), [Exact.mean(window).toNumber()], {
    rel: 1e-12,
  });
  expectClose(
    rolling.rollingVariance(long, { period: 20, out }).subarray(-1),
    [products(window, window).over(20).toNumber()],
    { rel: 1e-9 },
  );
});

test('a window of one bar is that bar', () => {
  for (const name of ['rollingSum', 'rollingMean', 'rollingWeightedMean', 'rollingMin', 'rollingMedian']) {
    expect(rolling[name]([3, 0.1], 1)).toEqual(Float64Array.of(3, 0.1));
  }
  expect(rolling.rollingRegression([3], 1)).toEqual({
    slope: Float64Array.of(0),
    intercept: Float64Array.of(3),
    value: Float64Array.of(3),
  });
  expect(rolling.rollingVariance([3], { period: 1, ddof: 1 })).toEqual(Float64Array.of(NaN));
});

test('exponentialMean takes a period or an alpha, worked by hand', () => {
  const { exponentialMean } = rolling;
  expect(exponentialMean([2, 4, 6, 8], { alpha: 0.5, seed: 'first' })).toEqual(Float64Array.of(2, 3, 4.5, 6.25));
  expect(exponentialMean([2, 4, 6, 8], { alpha: 0.5 })).toEqual(Float64Array.of(NaN, NaN, 4, 6));
  expect(exponentialMean([2, 4, 6, 8], 3)).toEqual(Float64Array.of(NaN, NaN, 4, 6));
  expect(() => exponentialMean([1])).toThrow(/either period or alpha/);
  expect(() => exponentialMean([1], { period: 3, alpha: 0.5 })).toThrow(/either period or alpha/);
  for (const alpha of [0, 1.5]) expect(() => exponentialMean([1], { alpha })).toThrow(RangeError);
});
