import { combine, defineIndicator, lag } from '@windrow/engine';
import * as rolling from '@windrow/rolling';
import { expectClose, expectSameBits } from '@windrow/testkit/compare';
import { seededRandom } from '@windrow/testkit/random';
import { describe, expect, test } from 'vitest';

// Expected values come from pandas 3.0.6 where a test says so, and otherwise from the plain formulas below, applied to
// the bars that a filter on time picks out.

const { exponentialMean, rollingMax, rollingMean, rollingStdDev, rollingSum } = rolling;
const sum = (values) => values.reduce((total, value) => total + value, 0);
const mean = (values) => sum(values) / values.length;
const squares = (values) => sum(values.map((value) => (value - mean(values)) ** 2));
function quantile(values, q) {
  const sorted = values.toSorted((a, b) => a - b);
  const rank = q * (values.length - 1);
  const [lower, upper] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)]];
  return lower + (upper - lower) * (rank % 1);
}

const STATISTICS = [
  ['rollingSum', {}, sum],
  ['rollingMean', {}, mean],
  ['rollingMin', {}, (values) => Math.min(...values)],
  ['rollingMax', {}, (values) => Math.max(...values)],
  ['rollingVariance', { ddof: 1 }, (values) => squares(values) / (values.length - 1)],
  ['rollingStdDev', {}, (values) => Math.sqrt(squares(values) / values.length)],
  ['rollingMedian', {}, (values) => quantile(values, 0.5)],
  ['rollingQuantile', { q: 0.9 }, (values) => quantile(values, 0.9)],
];

/** Trades in bursts and pauses, some at equal times, so that a window of a second holds from 1 to over 100. */
function tradesFor(length, seed) {
  const random = seededRandom(seed);
  let time = Date.UTC(2025, 2, 3);
  return Array.from({ length }, (_, i) => {
    time += Math.floor(random() * (i % 300 < 200 ? 15 : 1500));
    return { time, close: 100 + Math.round(random() * 400) / 100 };
  });
}

const trades = tradesFor(900, 1);
const throughJson = (value) => JSON.parse(JSON.stringify(value));

test('the examples worked with pandas', () => {
  const close = [2, 4, 9, 5];
  const early = { period: 3, minPeriods: 1 };
  expectClose(rollingMean(close, early), [2, 3, 5, 6], { abs: 1e-14 });
  expectSameBits(rollingMax(close, early), [2, 4, 9, 9]);
  expectClose(rollingStdDev(close, early), [0, 1, 2.9439202888, 2.1602468995], { abs: 1e-10 });

  const time = ['00', '01', '02', '12', '40'].map((second) => `2025-03-03T10:00:${second}Z`);
  const bars = { time, close: [10, 12, 14, 20, 30] };
  expectClose(rollingMean(bars, { window: '15s' }), [10, 11, 12, 14, 30], { abs: 1e-14 });
  const decayed = [10, 10.1339340169, 10.3928328903, 15.1964164452, 27.8743934903];
  expectClose(exponentialMean(bars, { halfLife: '10s' }), decayed, { abs: 1e-10 });
});

describe.each(STATISTICS)('%s', (name, own, formula) => {
  const statistic = rolling[name];
  const expected = (least, isIn) =>
    trades.map((bar, i) => {
      const values = trades.slice(0, i + 1).flatMap((other, k) => (isIn(bar, other, i - k) ? other.close : []));
      return values.length >= least ? formula(values) : NaN;
    });

  test('over a duration follows its formula', () => {
    const got = statistic(trades, { ...own, window: '1s', minPeriods: 2 });
    expectClose(
      got,
      expected(2, (bar, other) => other.time > bar.time - 1000),
      { rel: 1e-11, abs: 1e-12 },
    );
  });

  test('with minPeriods follows its formula, and has the bits of the plain period once that is full', () => {
    const got = statistic(trades, { ...own, period: 70, minPeriods: 3 });
    expectClose(
      got,
      expected(3, (_, __, back) => back < 70),
      { rel: 1e-11 },
    );
    expectSameBits(got.subarray(69), statistic(trades, { ...own, period: 70 }).subarray(69));
    expect(statistic.lookback({ period: 70, minPeriods: 3 })).toBe(2);
  });

  test('over a duration depends on its window alone', () => {
    const options = { ...own, window: '1s' };
    const spiked = trades.with(100, { ...trades[100], close: 1e17 }).slice(7);
    const from = trades.findIndex(({ time }) => time >= trades[100].time + 1000);
    expectSameBits(statistic(spiked, options).subarray(from - 7), statistic(trades, options).subarray(from));
  });
});

test.each([
  ...STATISTICS.flatMap(([name, own]) => [
    [name, { ...own, window: '1s' }],
    [name, { ...own, period: 40, minPeriods: 2 }],
  ]),
  ['exponentialMean', { halfLife: '1s' }],
])('%s %j gives the same bits by every route', (name, chosen) => {
  const statistic = rolling[name];
  const random = seededRandom(name.length);
  const options = { ...chosen, gaps: ['skip', 'fill', 'reset'][name.length % 3] };
  const bars = trades.slice(0, 450).map((bar, i) => (i % 170 === 5 ? { ...bar, close: null } : bar));
  const expected = statistic(bars, options);
  expectSameBits(statistic.sweep(bars, [options, { ...options, gaps: 'skip' }, options])[2], expected);

  const plain = statistic.stream(options);
  let live = statistic.stream(options);
  const got = [];
  while (got.length < bars.length) {
    const i = got.length;
    if (random() < 0.02) {
      got.push(...live.addAll(bars.slice(i, i + 9)));
      for (const bar of bars.slice(i, i + 9)) plain.add(bar);
      continue;
    }
    // The first version of the bar is wrong in its time too, which the revision takes back.
    live.add(random() < 0.1 ? null : { time: bars[i].time + Math.floor(random() * 2000), close: 1e9 * random() });
    if (random() < 0.1) live = random() < 0.5 ? live.clone() : statistic.restore(throughJson(live.snapshot()));
    got.push(live.replace(bars[i]));
    plain.add(bars[i]);
    if (random() < 0.05) expect(live.snapshot()).toEqual(plain.snapshot());
  }
  expectSameBits(got, expected);
});

test('a flat window is exact', () => {
  const flat = trades.map(({ time }) => ({ time, close: 0.1 }));
  expect(new Set(rollingMean(flat, { window: '1s' }))).toEqual(new Set([0.1]));
  expect(new Set(rollingStdDev(flat, { window: '1s' }))).toEqual(new Set([0]));
  expect(new Set(exponentialMean(flat, { halfLife: '1s' }))).toEqual(new Set([0.1]));
});

test('a snapshot holds what is in the window, and is refused if that is damaged', () => {
  const live = rollingSum.stream({ window: '3s' });
  live.addAll({ time: Array.from({ length: 20_000 }, (_, i) => 1000 * i), close: Array(20_000).fill(1) });
  const stored = live.snapshot();
  const kept = stored.recent['rollingSum.kept'];
  expect(kept).toEqual([19_996_000, 1, 19_997_000, 1, 19_998_000, 1]);
  for (const wrong of [[], kept.slice(1), kept.with(0, 5), kept.with(4, 0)]) {
    const recent = { ...stored.recent, 'rollingSum.kept': wrong };
    expect(() => rollingSum.restore({ ...stored, recent })).toThrow('rollingSum.kept must be undamaged');
  }
});

test('a window by duration can be a part of another indicator, whose formula may throw', () => {
  const mine = defineIndicator({
    name: 'mine',
    inputs: ['value'],
    wire: ({ value }) => {
      const median = rolling.rollingMedian.of(lag(value), { window: '1s' });
      return combine([lag(median), value], (before, x) => (x < 0 ? JSON.parse('broken') : before));
    },
  });
  const live = mine.stream();
  const got = trades.map((bar, i) => {
    live.add({ ...bar, time: bar.time + 300 });
    if (i > 2) expect(() => live[i % 2 ? 'add' : 'replace']({ time: bar.time + 5000, close: -1 })).toThrow(SyntaxError);
    return live.replace(bar);
  });
  const lagged = trades.map(({ time }, i) => ({ time, close: trades[i - 1]?.close }));
  expectSameBits(got, [NaN, ...rolling.rollingMedian(lagged, { window: '1s' }).subarray(0, -1)]);
});

test.skipIf(process.env.WINDROW_TEST_WITHOUT_WASM)('a window holds a million bars and refuses more', () => {
  const bars = { time: new Float64Array(1e6 + 1), close: new Float64Array(1e6 + 1).fill(1) };
  const out = new Float64Array(1e6 + 1);
  expect(() => rollingSum(bars, { window: '1s', out })).toThrow('the window of 1s holds more than 1000000 bars');
  expect(out[990_000]).toBe(990_001);
});

test.each([
  [() => rollingMean([1], { window: '1s' }), 'a bar must be an object with close'],
  [() => rollingMean({ close: [1] }, { window: '1s' }), 'time must be a series'],
  [() => rollingMean(trades, { window: '1M' }), 'rollingMean: '],
  [() => rollingMean(trades, { window: '1s', period: 3 }), 'period must be left out when window is given'],
  [() => rollingMean(trades, { period: 3, minPeriods: 4 }), 'minPeriods must be at most the period'],
  [() => rollingMean({ time: [1741014000], close: [1] }, { window: '1s' }), 'look like seconds'],
  [() => exponentialMean.stream({ halfLife: '1s' }).add({ time: 1741014000, close: 1 }), 'look like seconds'],
  [() => exponentialMean(trades, { halfLife: '1s', period: 3 }), 'give either'],
])('%s is refused', (call, message) => expect(call).toThrow(message));
