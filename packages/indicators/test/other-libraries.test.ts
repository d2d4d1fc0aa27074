import * as ta from '@windrow/indicators';
import { toRows } from '@windrow/testkit/bars';
import { expectClose } from '@windrow/testkit/compare';
import { Exact, overWindows } from '@windrow/testkit/exact';
import { peer } from '@windrow/testkit/peer';
import { describe, expect, test } from 'vitest';
import {
  bars as allBars,
  expectAgreement,
  expectOutputsAgree,
  fed,
  oakscript,
  technicalIndicators,
  tradingSignals,
} from './chart-peers.ts';

// Indicators that TA-Lib lacks. The migration tables in tooling/docs also run those of trading-signals at their defaults.

const ixjb94 = new (await peer('@ixjb94/indicators')).IndicatorsSync();

const LENGTH = 500;
const pricesOf = (change) =>
  Object.fromEntries(
    ['open', 'high', 'low', 'close', 'volume'].map((field) => [
      field,
      Array.from(allBars[field].subarray(0, LENGTH), change),
    ]),
  );
const bars = pricesOf((price) => price);
/** Prices in steps of 10, so that many are equal. */
const coarse = pricesOf((price) => Math.round(price / 10));
const { high, low, close, volume } = bars;
const rows = toRows(bars);

const padded = (values) => [...Array(LENGTH - values.length).fill(NaN), ...values];
const from = (className, args, inputs = rows) => fed(new tradingSignals[className](...args), inputs);

describe('beside trading-signals', () => {
  test.each([
    ['DeMarker', [{ interval: 5 }], 'deMarker', 5],
    ['DisparityIndex', [7, tradingSignals.WMA], 'disparityIndex', { period: 7, average: 'wma' }],
    ['GAPO', [2], 'gopalakrishnanRange', 2],
    ['LaguerreRSI', [{ gamma: 0.7 }], 'laguerreRsi', { gamma: 0.7 }, 200],
    ['PGO', [{ interval: 6 }], 'prettyGoodOscillator', { period: 6, range: 'atr', seed: 'first' }, 10],
    ['ProjectionOscillator', [{ interval: 30 }], 'projectionOscillator', 30],
    ['RMI', [{ interval: 8, momentum: 3 }], 'relativeMomentum', { period: 8, momentum: 3 }],
  ])('%s with %j is %s with %j', (className, args, name, options, start = 0) => {
    const inputs = ta[name].meta.inputs[0] === 'value' ? close : rows;
    expectAgreement(ta[name](bars, options), from(className, args, inputs), start);
  });

  test('priceMomentum', () => {
    const got = ta.priceMomentum(close, { period: 9, smoothing: 4, signal: 3, seed: 'first' });
    expectOutputsAgree(got, from('PMO', [{ smoothing1: 9, smoothing2: 4, signalInterval: 3 }], close), [
      'pmo',
      'signal',
    ]);
  });

  test('randomWalkIndex', () => {
    expectOutputsAgree(ta.randomWalkIndex(bars, 5), from('RandomWalkIndex', [5]), ['high', 'low'], 5);
  });

  test('waddahAttarExplosion', () => {
    const same = { sensitivity: 10, deadZoneMultiplier: 2 };
    const ours = { ...same, fast: 5, slow: 9, bandPeriod: 7, multiplier: 1.5, atrPeriod: 12, seed: 'first' };
    const theirs = {
      ...same,
      shortInterval: 5,
      longInterval: 9,
      bandsInterval: 7,
      bandsMultiplier: 1.5,
      atrInterval: 12,
    };
    const expected = from('WaddahAttarExplosion', [theirs]);
    expectOutputsAgree(ta.waddahAttarExplosion(bars, ours), expected, ['trend', 'explosion', 'deadZone'], 11);
  });

  test.each([
    ['GannHiLo', { highInterval: 5, lowInterval: 5 }, 'gannHiLo', { highPeriod: 5, lowPeriod: 5 }, 'line', 'trend'],
    [
      'VolatilityStop',
      { interval: 9, multiplier: 1 },
      'volatilityStop',
      { period: 9, multiplier: 1 },
      'stop',
      'signal',
    ],
  ])('%s with %j is %s, direction included', (className, config, name, options, line, trend) => {
    const expected = from(className, [config]).map(
      (result) => result && { value: result[line], direction: result[trend] === 'BULLISH' ? 1 : -1 },
    );
    expectOutputsAgree(ta[name](bars, options), expected, ['value', 'direction']);
  });

  test.each([
    ['BreakoutBarLow', { lookback: 3 }, 'breakoutBarLow', 3],
    ['HigherLowTrail', { lookback: 2 }, 'higherLowTrail', 2],
    ['HigherLowTrail', { lookback: 1, monotonic: false }, 'higherLowTrail', { moves: 'both' }],
  ])('%s with %j is %s, ties included', (className, config, name, options) => {
    const indicator = new tradingSignals[className](config);
    const expected = toRows(coarse).map((bar) => indicator.add(bar) ?? indicator.getResult());
    expectAgreement(ta[name](coarse, options), expected);
  });

  test('tdSetup and rankCorrelation, ties included', () => {
    const { buy, sell } = ta.tdSetup(coarse, { ties: 'keep' });
    expectAgreement(
      sell.map((flag, i) => flag - buy[i]),
      from('TDS', [], coarse.close).map(Number),
      4,
    );
    expectAgreement(ta.rankCorrelation(coarse, { period: 12, ties: 'uncorrected' }), from('RCI', [12], coarse.close));
  });
});

describe('beside oakscriptjs', () => {
  test.each([2, 9, 30])('rankCorrelation, rising and falling over %i bars, ties included', (period) => {
    expectAgreement(ta.rankCorrelation(coarse, period), oakscript.rci(coarse.close, period));
    expectAgreement(ta.rising(coarse, period), oakscript.rising(coarse.close, period).map(Number), period);
    expectAgreement(ta.falling(coarse, period), oakscript.falling(coarse.close, period).map(Number), period);
  });

  test('the symmetric average is trima of four bars', () => expectAgreement(ta.trima(close, 4), oakscript.swma(close)));

  test('rSquared is the square of the correlation with the bar number', () => {
    const correlations = oakscript.correlation(close, [...close.keys()], 14);
    expectAgreement(
      ta.rSquared(close),
      correlations.map((r) => r * r),
    );
  });

  test('prettyGoodOscillator', () => {
    const [mean, range] = [oakscript.sma(close, 14), oakscript.ema(oakscript.atr(1, high, low, close), 14)];
    expectAgreement(
      ta.prettyGoodOscillator(bars),
      close.map((price, i) => (price - mean[i]) / range[i]),
    );
  });

  test('priceMomentum, whose smoothings settle to EMAs of one bar fewer', () => {
    const expected = oakscript.ema(oakscript.ema(oakscript.roc(close, 1), 8), 3).map((percent) => 10 * percent);
    expectAgreement(ta.priceMomentum(close, { period: 9, smoothing: 4 }).pmo, expected, 150);
  });

  test('volumeWeightedMacd', () => {
    const [fast, slow] = [12, 26].map((period) => oakscript.vwma(close, period, volume));
    const macd = fast.map((mean, i) => mean - slow[i]);
    const expected = oakscript
      .ema(macd, 9)
      .map((signal, i) => ({ macd: macd[i], signal, histogram: macd[i] - signal }));
    expectOutputsAgree(ta.volumeWeightedMacd(bars), expected, ['macd', 'signal', 'histogram']);
  });

  test('regressionChannel around the mean', () => {
    const deviation = oakscript.stdev(close, 100);
    const expected = oakscript
      .linreg(close, 100, 0)
      .map((middle, i) => ({ upper: middle + 2 * deviation[i], middle, lower: middle - 2 * deviation[i] }));
    expectOutputsAgree(ta.regressionChannel(close, { around: 'mean' }), expected, ['upper', 'middle', 'lower']);
  });

  test.each([1, 7, 20])('rollingVwap over %i bars, with its bands in exact arithmetic', (period) => {
    const prices = close.map((price, i) => (high[i] + low[i] + price) / 3);
    const { vwap, upper, lower } = ta.rollingVwap(bars, period);
    expectAgreement(vwap, oakscript.vwma(prices, period, volume));
    const widths = overWindows([...Array(60).keys()], period, (window) => {
      const total = (term) => Exact.sum(window.map((i) => term(Exact.of(prices[i])).times(volume[i])));
      const weight = total(() => Exact.of(1));
      const mean = total((price) => price).over(weight);
      return (
        4 *
        Math.sqrt(
          total((price) => price.times(price))
            .over(weight)
            .minus(mean.times(mean))
            .toNumber(),
        )
      );
    });
    expectClose(
      widths.map((_, i) => upper[i] - lower[i]),
      widths,
      { rel: 1e-12 },
    );
  });
});

describe('beside @ixjb94/indicators, a port of Tulip', () => {
  test('standardError', () => {
    // Its running sums of squares hold ten digits.
    expectClose(ta.standardError(close), padded(ixjb94.stderr(close, 20)), { rel: 1e-9 });
  });

  test('projectionBands, and posc as an EMA of projectionOscillator', () => {
    const { lower, upper } = ta.projectionBands(bars);
    const expected = ixjb94.pbands(high, low, close, 14).map(padded);
    // Its slope comes from running sums, which hold ten digits too.
    expectClose(lower, expected[0], { rel: 1e-10 });
    expectClose(upper, expected[1], { rel: 1e-10 });
    const smoothed = ta.ema(ta.projectionOscillator(bars), { period: 3, seed: 'first' });
    expectClose(smoothed, padded(ixjb94.posc(high, low, close, 14, 3)), { abs: 1e-8 });
  });
});

describe('beside technicalindicators', () => {
  test('starcBands are its Keltner channels around an SMA', () => {
    const options = { maPeriod: 5, atrPeriod: 10, multiplier: 2, useSMA: true };
    const expected = padded(technicalIndicators.keltnerchannels({ high, low, close, ...options }));
    expectOutputsAgree(ta.starcBands(bars, { firstBar: 'skip' }), expected, ['upper', 'middle', 'lower'], 10);
  });

  test.each([
    ['tweezertop', -100, 1],
    ['tweezerbottom', 100, -1],
  ])('tweezers is its %s, given the trend that it wants and the colours that Windrow wants', (name, signal, side) => {
    const candle = (open, close, high, low) => ({ open, close, high, low });
    const trend = [-3, -2, -1].map((step) => candle(...Array(4).fill(100 + side * step)));
    const results = coarse.high.slice(1).map((_, i) => {
      const [first, second] = [i, i + 1].map((k) => [coarse.high[k], coarse.low[k]]);
      const [from, to] = side > 0 ? [1, 0] : [0, 1];
      const pair = [candle(first[from], first[to], ...first), candle(second[to], second[from], ...second)];
      if (pair.some(({ high, low }) => high === low)) return undefined;
      const five = [...trend, ...pair];
      const columns = Object.fromEntries(Object.keys(five[0]).map((field) => [field, five.map((bar) => bar[field])]));
      const isFound = ta.tweezers(five, { equalFactor: 0, equalPeriod: 0 })[4] === signal;
      expect(isFound).toBe(technicalIndicators[name](columns));
      return isFound;
    });
    expect(results).toEqual(expect.arrayContaining([true, false]));
  });
});

describe('worked examples', () => {
  test('tweezers wants opposite colours, and allows a twentieth of the usual range', () => {
    const white = { open: 101, high: 110, low: 100, close: 109 };
    const last = (bar) => ta.tweezers([...Array(6).fill(white), bar]).at(-1);
    const black = (high) => ({ open: 108, high, low: 102, close: 103 });
    expect([black(110.5), black(110.6), white].map(last)).toEqual([-100, 0, 0]);
  });

  test("regressionChannel measures from trading-signals' regression line", () => {
    const widths = overWindows(close, 20, (window) => {
      const { slope, intercept } = tradingSignals.getLinearRegression(window);
      return Math.hypot(...window.map((price, k) => price - intercept - slope * k)) / Math.sqrt(18);
    });
    const { upper, middle } = ta.regressionChannel(close, { period: 20, multiplier: 1, ddof: 2 });
    expectClose(
      upper.map((price, i) => price - middle[i]),
      widths,
      { rel: 1e-12 },
    );
  });

  test('sineWeightedAverage of five bars has the weights 1, √3, 2, √3, 1, in exact arithmetic', () => {
    const weights = [1, Math.sqrt(3), 2, Math.sqrt(3), 1];
    const mean = (window) =>
      Exact.sum(window.map((x, k) => Exact.of(x).times(weights[k])))
        .over(Exact.sum(weights))
        .toNumber();
    expectAgreement(ta.sineWeightedAverage(close, 5), overWindows(close, 5, mean));
  });

  test('tdSetup starts afresh on a tie, on the other side and after a setup', () => {
    const { count, sell } = ta.tdSetup([1, 2, 2, 3, 4, 5, 6, 5, 4], { period: 3, barsBack: 1 });
    expect([...count]).toEqual([NaN, 1, 0, 1, 2, 3, 1, -1, -2]);
    expect([...sell]).toEqual([NaN, 0, 0, 0, 0, 1, 0, 0, 0]);
  });

  test('rollingVwap ignores bars without volume, and gives the price when none has any', () => {
    const price = [2, 1e17, 5, 7];
    const { vwap, upper } = ta.rollingVwap({ high: price, low: price, close: price, volume: [3, 0, 0, 1] }, 2);
    expect([[...vwap], [...upper]]).toEqual(Array(2).fill([NaN, 2, 5, 7]));
  });
});
