import { combine, defineIndicator, lag, periodOption } from '@windrow/engine';
import { atr, crossOver, macd, rsi, sma, vwap } from '@windrow/indicators';
import { rollingCorrelation, rollingMean, rollingMedian } from '@windrow/rolling';
import { randomBars, toRows } from '@windrow/testkit/bars';
import { expectClose, expectSameBits } from '@windrow/testkit/compare';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

// Expected values are worked by hand, or come from the same call on another form of the same bars.

const bars = randomBars(9000);
const { high, low, close } = bars;

describe('inputs', () => {
  test.each([
    ['an array', [2, 4, 8]],
    ['strings', ['2', '4.0', ' 8 ']],
    ['bigints', [2n, 4n, 8n]],
    ['an Int16Array', Int16Array.of(2, 4, 8)],
    ['a BigInt64Array', BigInt64Array.of(2n, 4n, 8n)],
    ['a generator', [2, 4, 8].values()],
    ['a frozen array', Object.freeze([2, 4, 8])],
    ['columns', { close: [2, 4, 8] }],
    ['bar objects', [{ close: 2 }, { close: '4' }, { close: 8n }]],
  ])('%s', (_, input) => expectSameBits(sma(input, 2), [NaN, 3, 6]));

  test('holes, null, undefined, empty text, NaN and infinities are all gaps', () => {
    expectSameBits(sma([2, , null, undefined, '', NaN, -Infinity, 4], 2), [...Array(7).fill(NaN), 3]);
    expectSameBits(sma([null, { close: 2 }, {}, undefined, { close: 4 }], 2), [NaN, NaN, NaN, NaN, 3]);
    expectSameBits(atr([null, null]), [NaN, NaN]);
  });

  test('text and wrong values are found anywhere in a long array of numbers', () => {
    const prices = Array.from(close);
    for (const [value, read] of [
      [null, NaN],
      ['', NaN],
      ['2.5', 2.5],
      [7n, 7],
      [0, 0],
    ]) {
      expect(sma(prices.with(5000, value), 1)[5000]).toBe(read);
    }
    for (const value of [true, '0x10', 'n/a', new Date(5), [], {}]) {
      expect(() => sma(prices.with(5000, value), 1)).toThrow('input[5000] must be a number');
    }
  });

  test('no bars give no results', () => {
    expect(sma([])).toEqual(new Float64Array(0));
    expect(atr([])).toEqual(new Float64Array(0));
    expect(sma.sweep([1], [])).toEqual([]);
  });

  test('columns and objects give the same bits, and neither is changed', () => {
    const rows = toRows(bars).map(Object.freeze);
    expectSameBits(atr(rows), atr(bars));
    expectSameBits(
      rollingCorrelation(
        rows.map((bar) => ({ x: bar.high, y: bar.low })),
        9,
      ),
      rollingCorrelation({ x: high, y: low }, 9),
    );
    expect(bars).toEqual(randomBars(9000));
  });

  test.each([
    ['open', (bar) => bar.open],
    ['volume', (bar) => bar.volume],
    ['hl2', (bar) => (bar.high + bar.low) / 2],
    ['hlc3', (bar) => (bar.high + bar.low + bar.close) / 3],
    ['ohlc4', (bar) => (bar.open + bar.high + bar.low + bar.close) / 4],
    ['hlcc4', (bar) => (bar.high + bar.low + bar.close + bar.close) / 4],
  ])('source %s', (source, pick) => {
    const rows = toRows(bars);
    const expected = sma(rows.map(pick));
    const live = sma.stream({ source });
    for (const got of [sma(bars, { source }), sma(rows, { source }), rows.map((bar) => live.add(bar))])
      expectSameBits(got, expected);
  });

  test('times may be numbers, dates or text, and text without an offset is UTC', () => {
    const prices = { high: [1, 3, 5], low: [1, 3, 5], close: [1, 3, 5], volume: [1, 1, 1] };
    const time = [Date.UTC(2025, 2, 3, 1), '2025-03-03 23:59', new Date('2025-03-04T00:00:00Z')];
    expectSameBits(vwap({ ...prices, time }, { anchor: 'day' }), [1, 2, 5]);
    expectSameBits(vwap(prices), [1, 2, 3]);
  });

  test.each(['UTC', 'America/New_York', 'Asia/Kolkata'])('no time depends on the zone of a machine in %s', (zone) => {
    vi.stubEnv('TZ', zone);
    onTestFinished(() => vi.unstubAllEnvs());
    expect(new Date(2025, 1, 3).getTimezoneOffset() === 0).toBe(zone === 'UTC');
    for (const time of ['2025-2-3', '2025-02-03', '2025-02-03 00:00', '2025-02-03T01:00+01:00']) {
      const live = sma.stream();
      live.add({ time, close: 1 });
      expect(live.time).toBe(Date.UTC(2025, 1, 3));
    }
  });

  test('the time may be under timestamp or date, where what is no time is passed over', () => {
    const prices = { high: [1, 3], low: [1, 3], close: [1, 3], volume: [1, 1] };
    expectSameBits(vwap({ ...prices, date: ['2025-03-03', '2025-03-04'] }, { anchor: 'day' }), [1, 3]);
    expectSameBits(sma({ ...prices, date: ['Mon', 'Tue'] }, 2), [NaN, 2]);
    expectSameBits(sma({ ...prices, date: '2025-03-04' }, 2), [NaN, 2]);
    expectSameBits(
      sma(
        [1, 3].map((close) => ({ close, timestamp: close * 1e18 })),
        2,
      ),
      [NaN, 2],
    );
  });

  test.each([
    ['days of the month', [30, 31, 1, 2]],
    ['a repeated hour', ['01:00', '01:30', '01:00', '01:30'].map((clock) => `2025-11-02 ${clock}`)],
    ['objects that are no numbers', [1, 2, 3, 4].map(() => Object.create(null))],
  ])('%s under date are not taken for bars that come newest first', (_, date) => {
    expectSameBits(sma({ date, close: [2, 4, 6, 8] }, 2), [NaN, 3, 5, 7]);
  });

  test('a step back under date is refused by an indicator that reads the time', () => {
    const stamped = { date: [1, 2, 4, 3], close: [2, 4, 6, 8] };
    expect(() => rollingMean(stamped, { window: '1s' })).toThrow('date[3] must be in order');
  });

  test('odd bars are found anywhere in a long array of plain bar objects', () => {
    const rows = toRows(bars);
    const withOdd = (odd) => rows.with(8500, odd && { ...rows[8500], ...odd });
    expectSameBits(atr(withOdd({ low: String(low[8500]), time: new Date(rows[8500].time) })), atr(bars));
    expectSameBits(atr(withOdd(null)), atr({ ...bars, low: low.with(8500, NaN) }));
    expect(() => atr(withOdd({ high: 'n/a' }))).toThrow('high[8500] must be a number');
    expect(() => atr(withOdd({ time: rows[8498].time }))).toThrow('time[8500] must be in order');
  });

  test('one of two series may be a level', () => {
    expectSameBits(crossOver({ x: [60, 80, 90], y: 70 }), [NaN, 1, 0]);
    expectSameBits(crossOver({ x: 70, y: [80, 60, 50] }), [NaN, 1, 0]);
  });

  test('indicators chain, because leading NaN is missing data', () => {
    expectSameBits(sma(rsi(close), 5).subarray(14), sma(rsi(close).subarray(14), 5));
  });

  test('gaps at the edges of blocks, and whole blocks of gaps, are skipped', () => {
    // A block of sma(30) has 8,221 bars.
    const { close } = randomBars(18_000);
    const isGap = (i) => i === 8219 || (i > 8220 && i < 16_600);
    const got = sma(close.map((value, i) => (isGap(i) ? NaN : value)));
    expectSameBits(
      got.filter((_, i) => !isGap(i)),
      sma(close.filter((_, i) => !isGap(i))),
    );
  });
});

describe('out', () => {
  test('is filled and returned', () => {
    const out = new Float64Array(3).fill(7);
    expect(sma([2, 4, 8], { period: 2, out })).toBe(out);
    expectSameBits(out, [NaN, 3, 6]);
    const lines = { macd: close.slice(), signal: close.slice(), histogram: close.slice() };
    expect(macd(close, { out: lines })).toBe(lines);
    expect(lines).toEqual(macd(close));
  });

  test('may share a buffer with the input, and each option set of a sweep may have one', () => {
    const buffer = Float64Array.of(2, 4, 8, 0, 0, 0);
    const out = buffer.subarray(3);
    expect(sma.sweep(buffer.subarray(0, 3), [{ period: 2, out }, 1])[0]).toBe(out);
    expectSameBits(buffer, [2, 4, 8, NaN, 3, 6]);
  });
});

test('a sweep of many unlike sets, over an iterator, gives the bits of separate calls', () => {
  const holed = { ...bars, close: close.map((value, i) => (i % 2700 === 5 ? NaN : value)) };
  const sets = [...Array.from({ length: 19 }, (_, k) => k + 1), { gaps: 'reset' }, { source: 'hl2' }, 3, 3, 1e6];
  const swept = rsi.sweep(toRows(holed).values(), sets);
  for (const [k, options] of sets.entries()) expectSameBits(swept[k], rsi(holed, options));
});

describe('long periods', () => {
  test('longer than the data give NaN without allocating for the period', () => {
    const few = randomBars(100);
    sma([1]);
    const before = process.memoryUsage().arrayBuffers;
    const kept = [sma, rollingMedian, atr].flatMap((indicator) => [indicator(few, 1e6), indicator.stream(1e6)]);
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2e6);
    expect([kept[0], kept[2], kept[4]].every((result) => result.every(Number.isNaN))).toBe(true);
  });

  test('work beyond the shared memory, and in a stream that grows into them', () => {
    const period = 199_999;
    const ramp = Float64Array.from({ length: 450_000 }, (_, i) => i);
    const expected = ramp.map((i) => (i < period - 1 ? NaN : i - (period - 1) / 2));
    const got = rollingMean(ramp, period);
    expectClose(got, expected, { rel: 1e-14 });
    const live = rollingMean.stream(period);
    expectSameBits(
      ramp.map((value) => live.add(value)),
      got,
    );
  });
});

describe("a user's own indicator", () => {
  const change = defineIndicator({
    name: 'change',
    inputs: ['value'],
    options: { period: periodOption(1) },
    outputs: ['step', 'before'],
    wire: ({ value }, { period }) => ({
      step: combine([value, lag(value, period)], (a, b) => a - b),
      before: lag(value, period),
    }),
  });

  test('gets batch, stream, snapshot, sweep, lookback and meta', () => {
    expect(change([1, 4, null, 9])).toEqual({
      step: Float64Array.of(NaN, 3, NaN, 5),
      before: Float64Array.of(NaN, 1, NaN, 4),
    });
    const live = change.stream(2);
    live.addAll([1, 4, 9]);
    expect(change.restore(live.snapshot()).add(16)).toEqual({ step: 12, before: 4 });
    expect(change.sweep([1, 4], [1])).toEqual([change([1, 4])]);
    expect(change.lookback(7)).toBe(7);
    expect(change.meta).toMatchObject({ name: 'change', inputs: ['value'], outputs: ['step', 'before'] });
  });

  test('may call other indicators while it runs', () => {
    const nested = defineIndicator({
      name: 'nested',
      inputs: ['value'],
      wire: ({ value }) => combine([value], (x) => sma([x, 0], 2)[1]),
    });
    expectSameBits(nested([2, 4, 8]), [1, 2, 4]);
  });
});
