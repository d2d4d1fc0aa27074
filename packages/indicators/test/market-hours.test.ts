import { pivotPoints, vwap, vwapBands } from '@windrow/indicators';
import { randomBars, toRows } from '@windrow/testkit/bars';
import { expectClose, expectSameBits } from '@windrow/testkit/compare';
import { Exact } from '@windrow/testkit/exact';
import { describe, expect, test } from 'vitest';
import cases from '../../bars/test/fixtures/time-cases.json';

const HOUR = 3_600_000;
const FUTURES = { timeZone: 'America/New_York', session: '18:00-17:00' };

const flatBars = (times, prices) =>
  times.map((time, i) => ({ time, open: prices[i], high: prices[i], low: prices[i], close: prices[i], volume: 1 }));
const outputsOf = (result) =>
  typeof result === 'number' || ArrayBuffer.isView(result) ? [result] : Object.values(result);

describe('figures from pandas', () => {
  test.each([
    ['anchored-vwap', (bars) => ({ vwap: vwap(bars, { from: '2025-03-04' }) })],
    ['vwap-bands', (bars) => vwapBands(bars, { multiplier: 2 })],
  ])('%s', (id, call) => {
    const { input, expected } = cases.find((each) => each.id === id);
    for (const name in expected) expectClose(call(input)[name], expected[name], { abs: 1e-10 }, name);
  });
});

describe('worked examples', () => {
  test("Sunday evening is part of Monday, whose pivot is Friday's", () => {
    const times = ['06T18:00-05', '07T09:30-05', '07T16:00-05', '07T17:30-05', '09T18:00-04', '10T09:30-04'];
    const bars = flatBars(
      times.map((time) => `2025-03-${time}:00`),
      [10, 16, 13, 99, 20, 26],
    );
    expect([...pivotPoints(bars, FUTURES).pivot]).toEqual([NaN, NaN, NaN, NaN, 13, 13]);
    expect([...vwap(bars, { anchor: 'week', ...FUTURES })]).toEqual([10, 13, 13, NaN, 20, 23]);
  });

  test.each([
    ['monday', [1, 2, 3, 7]],
    ['sunday', [1, 2, 5, 6]],
    ['saturday', [1, 3, 4, 5]],
  ])('weeks begin on %s', (weekStart, expected) => {
    const bars = flatBars(['2025-02-28', '2025-03-01', '2025-03-02', '2025-03-03'], [1, 3, 5, 7]);
    expect([...vwap(bars, { anchor: 'week', weekStart })]).toEqual(expected);
  });

  test("from is an instant, or the open of a plain date's session", () => {
    const bars = flatBars(['2025-03-03T21:00Z', '2025-03-03T23:00Z', '2025-03-04T15:00Z'], [1, 3, 5]);
    expect([...vwap(bars, { from: '2025-03-04', ...FUTURES })]).toEqual([NaN, 3, 4]);
    expect([...vwap(bars, { from: '2025-03-04', timeZone: 'America/New_York' })]).toEqual([NaN, NaN, 5]);
    expect([...vwap(bars, { from: '2025-03-03T18:00-05:00' })]).toEqual([NaN, 3, 4]);
    for (const from of [new Date(bars[1].time), Date.parse(bars[1].time)])
      expect([...vwap(bars, { from })]).toEqual([NaN, 3, 4]);
    expect(() => vwap(bars, { from: '2025-02-30' })).toThrow('vwap: from: "2025-02-30" is not a date');
    expect(() => vwap(bars, { from: 1_741_014_000 })).toThrow('look like seconds');
  });

  // X is 2H + L + C after a rise, H + 2L + C after a fall, else H + L + 2C. P = X / 4, R1 = X / 2 - L, S1 = X / 2 - H.
  test.each([
    [10, [12.5, 17, 10]],
    [14, [10.75, 13.5, 6.5]],
    [12, [11.75, 15.5, 8.5]],
  ])("DeMark's pivots after a day that opened at %i", (open, expected) => {
    const bars = [
      { time: '2025-03-03T10:00Z', open, high: 15, low: 9, close: 11 },
      { time: '2025-03-03T11:00Z', open: 11, high: 13, low: 8, close: 12 },
      ...flatBars(['2025-03-04T10:00Z', '2025-03-04T11:00Z'], [50, 1]),
    ];
    const { pivot, r1, s1, r2 } = pivotPoints(bars, { method: 'demark' });
    expect([pivot[3], r1[3], s1[3], r2[3]]).toEqual([...expected, NaN]);
  });

  test('the close can be the Camarilla pivot, which moves no level', () => {
    const bars = [1, 2].map((day) => ({ time: `2025-03-0${day}`, open: 9, high: 15, low: 8, close: 10 }));
    const { pivot, ...levels } = pivotPoints(bars, { method: 'camarilla', camarillaPivot: 'close' });
    expect(pivot[1]).toBe(10);
    expect(pivotPoints(bars, { method: 'camarilla' })).toEqual({ ...levels, pivot: Float64Array.of(NaN, 11) });
  });
});

describe.each(Object.entries({ vwap, vwapBands, pivotPoints }))('%s', (name, indicator) => {
  const seconds = [0, 60, 86_400, 86_460].map((time) => 1_741_014_000 + time);

  test.each([
    ['seconds', 1],
    ['microseconds', 1e6],
  ])('refuses times in %s, and a stream is left as it was', (unit, scale) => {
    const bars = flatBars(
      seconds.map((time) => time * scale),
      [10, 20, 100, 200],
    );
    const message = new RegExp(`^${name}: .*look like ${unit}.*toBars`);
    expect(() => indicator(bars, { anchor: 'day' })).toThrow(message);
    const live = indicator.stream({ anchor: 'day' });
    const before = live.snapshot();
    expect(() => live.add(bars[0])).toThrow(message);
    expect(live.snapshot()).toEqual(before);
  });

  test('refuses a session that leaves no bar', () => {
    const daily = flatBars(['2025-03-03', '2025-03-04'], [1, 2]);
    expect(() => indicator(daily, { session: '09:30-16:00' })).toThrow('leaves no bar: the first is at 00:00 in UTC');
  });
});

test('vwap without a calendar takes times in any unit', () => {
  expect([...vwap(flatBars([1_741_014_000, 1_741_014_060], [10, 20]))]).toEqual([10, 15]);
});

const rows = toRows(randomBars(400, 3)).map((bar, i) => ({ ...bar, time: Date.UTC(2025, 1, 27) + i * HOUR }));

test('vwapBands agrees with exact arithmetic, on a narrow range at a high price too', () => {
  for (const level of [0, 1e6]) {
    const bars = rows
      .slice(0, 60)
      .map(({ close, ...bar }) => ({ ...bar, high: level + close, low: level + close, close: level + close }));
    const widths = bars.map((_, i) => {
      const day = bars.slice(i - (i % 24), i + 1);
      const total = Exact.sum(day.map(({ volume }) => volume));
      const weighted = (of) =>
        day.reduce((sum, bar) => sum.plus(of(Exact.of(bar.close)).times(bar.volume)), Exact.of(0)).over(total);
      const mean = weighted((price) => price);
      return 3 * Math.sqrt(weighted((price) => price.minus(mean).times(price.minus(mean))).toNumber());
    });
    const { vwap: middle, upper } = vwapBands(bars, { anchor: 'day', multiplier: 3 });
    expectClose(
      upper.map((value, i) => value - middle[i]),
      widths,
      { abs: 1e-15 * (level + 1000) },
      'width',
    );
    expectSameBits(middle, vwap(bars, { anchor: 'day' }), 'vwap');
  }
});

describe.each(
  [
    [vwap, { anchor: 'day' }],
    [vwap, { from: '2025-03-03T18:00Z' }],
    [vwapBands, { anchor: 'week', weekStart: 'sunday' }],
    [pivotPoints, { method: 'woodie' }],
    [pivotPoints, { method: 'camarilla' }],
    [pivotPoints, { method: 'demark', anchor: 'week' }],
  ].map(([indicator, options]) => [indicator.meta.name, options, indicator]),
)('%s with %j and a session', (_, own, indicator) => {
  const calendar = { ...own, timeZone: 'America/New_York' };
  const options = { ...calendar, session: '09:30-16:00' };
  const clock = new Intl.DateTimeFormat('en-GB', { timeZone: calendar.timeZone, timeStyle: 'short' });
  const isOpen = rows.map(({ time }) => clock.format(time) >= '09:30' && clock.format(time) < '16:00');
  const batch = outputsOf(indicator(rows, options));

  test('is as if the bars that Intl puts outside it were gaps', () => {
    const expected = outputsOf(
      indicator(
        rows.map((bar, i) => (isOpen[i] ? bar : null)),
        calendar,
      ),
    );
    for (const [k, output] of batch.entries()) expectSameBits(output, expected[k], `output ${k}`);
  });

  test('gives the same bits in a stream that is revised and restored', () => {
    let live = indicator.stream(options);
    const values = rows.map((bar, i) => {
      live.add({ ...bar, high: 1e9, volume: 1e9 });
      if (i % 7 === 0) live = indicator.restore(JSON.parse(JSON.stringify(live.snapshot())));
      return outputsOf(live.replace(bar));
    });
    for (const [k, output] of batch.entries())
      expectSameBits(
        values.map((each) => each[k]),
        output,
        `output ${k}`,
      );
  });
});
