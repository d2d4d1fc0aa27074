import { resample, toBar, toBars, toPoints, toRows } from '@windrow/bars';
import { describe, expect, test } from 'vitest';
import { objectsOf, plain } from './helpers.ts';

const T = Date.UTC(2025, 2, 3, 15);
const ROWS = [
  [T, 9, 12, 8, 10, 5],
  [T + 60_000, 10, 13.5, 9, 11, 6],
];
const COLUMNS = {
  time: [T, T + 60_000],
  open: [9, 10],
  high: [12, 13.5],
  low: [8, 9],
  close: [10, 11],
  volume: [5, 6],
};
const iso = (time) => new Date(time).toISOString();

describe('toBars and toBar', () => {
  test.each(
    Object.entries({
      rows: (row) => row,
      'rows of text with more columns': (row) => [...row, row[0] + 59_999, 0].map(String),
      seconds: ([t, ...rest]) => [t / 1000, ...rest],
      microseconds: ([t, ...rest]) => [t * 1000, ...rest],
      'nanoseconds as bigint': ([t, ...rest]) => [BigInt(t) * 1_000_000n, ...rest],
      'short keys': ([t, o, h, l, c, v]) => ({ t: iso(t), o, h, l, c, v, n: 3, vw: 1 }),
      'keys that differ only in case': ([t, o, h, l, c, v]) => ({
        T: t + 59_999,
        t,
        s: 'A',
        L: 7,
        V: 1,
        o,
        h,
        l,
        c,
        v,
      }),
      capitals: ([t, Open, High, Low, Close, VOLUME]) => ({ Date: new Date(t), Open, High, Low, Close, VOLUME }),
      timestamp: ([timestamp, open, high, low, close, volume]) => ({
        timestamp,
        open,
        high,
        low,
        close,
        volume,
        amount: 1,
      }),
    }),
  )('read %s, in either order', (_, spell) => {
    const bars = ROWS.map(spell);
    expect(plain(toBars(bars))).toEqual(COLUMNS);
    expect(plain(toBars(new Set([...bars].reverse())))).toEqual(COLUMNS);
    expect(bars.map(toBar)).toEqual(objectsOf(COLUMNS));
  });

  test('read columns, and leave them as they were', () => {
    const given = { s: 'ok', t: Float64Array.of(T / 1000 + 60, T / 1000), c: Float64Array.of(11, 10) };
    expect(plain(toBars(given))).toEqual({ time: COLUMNS.time, close: [10, 11] });
    expect([given.t[1], given.c[1]]).toEqual([T / 1000, 10]);
  });

  test('keep gaps, and a field that the first bar leaves out', () => {
    const bars = [null, { time: T, close: '' }, { time: T, close: 1, volume: 2 }];
    expect(plain(toBars(bars))).toEqual({ time: [NaN, T, T], close: [NaN, NaN, 1], volume: [NaN, NaN, 2] });
    expect(Object.keys(toBars([]))).toEqual(Object.keys(COLUMNS));
  });

  test('read trades', () => {
    expect(toBar({ timestamp: T, price: 3, amount: 2 })).toEqual({ time: T, close: 3, volume: 2 });
  });

  test('take the unit of a long history from its latest time', () => {
    expect([...toBars({ time: [-252_374_400, 86_400, T / 1000], close: [1, 2, 3] }).time]).toEqual([
      -252_374_400_000,
      86_400_000,
      T,
    ]);
    expect([...toBars({ time: [1e9, T], close: [1, 2] }).time]).toEqual([1e9, T]);
  });

  test.each([
    [ROWS.map(([t, o, h, l, c, v]) => [t, l, h, o, c, v]), /row\[0\].*another column order/],
    [ROWS.map(([t, o, h, l, c, v]) => [t, o, c, h, l, v]), 'its high, 10, is not its highest price'],
    [[[T, 1]], 'the length of a row'],
    [[ROWS[0], { close: 1 }], 'bars[1] must be a row'],
    [['A', 'B'].map((name) => ({ Symbol: name, close: 1 })), 'more than one symbol ("A", "B")'],
    [['A', 'B'].map((name) => ({ T: name, t: T, c: 1 })), 'more than one symbol'],
    [{ ticker: [7203, 6758], close: [1, 2] }, 'more than one symbol'],
    [{ time: [T, T + 2, T + 1], close: [1, 2, 3] }, 'time[2] runs backwards'],
    [{ time: ['2025-02-30'], close: [1] }, 'time[0] must be'],
    [{ time: [true], close: [1] }, 'time[0] must be'],
    [[{ close: '1,5' }], 'close[0] must be a number'],
    [{ results: [] }, 'the keys are results'],
    [Promise.resolve([]), 'await'],
    ['text', 'bars must be'],
  ])('refusal %#', (bars, message) => expect(() => toBars(bars)).toThrow(message));
});

describe('toRows and toPoints', () => {
  const series = Float64Array.of(NaN, 2);

  test('rows have times and nulls', () => {
    expect(toRows(series, COLUMNS)).toEqual([
      { time: T, value: null },
      { time: T + 60_000, value: 2 },
    ]);
    expect(toRows({ fast: series, macd: { signal: series } }, ROWS)[1]).toEqual({
      time: T + 60_000,
      fast: 2,
      macd: { signal: 2 },
    });
    expect(toRows([5], [{ time: T, x: 1, y: 2 }])).toEqual([{ time: T, value: 5 }]);
    expect(toRows(COLUMNS)).toEqual(objectsOf(COLUMNS));
    expect(toRows(series, [1, 2])).toEqual([{ value: null }, { value: 2 }]);
  });

  test('points rise strictly in seconds', () => {
    const bars = { time: [T, T + 1000, T + 1500], close: [1, 1, 1] };
    expect(toPoints([null, 2, 3], bars)).toEqual([{ time: T / 1000 + 1, value: 3 }]);
  });

  test('both refuse bars of another length', () => {
    expect(() => toRows([1], COLUMNS)).toThrow('the length of');
    expect(() => toPoints([1], COLUMNS)).toThrow('the length of');
    expect(() => toPoints([1], { time: [T / 1000], close: [1] })).toThrow('toBars');
  });
});

test('dates written as YYYYMMDD are converted by toBars and toBar, and refused where a calendar is applied', () => {
  const bars = [{ date: 20250228, close: 1 }, null, { date: '20250303', close: 2 }];
  expect([...toBars(bars).time]).toEqual([Date.UTC(2025, 1, 28), NaN, Date.UTC(2025, 2, 3)]);
  expect(toBar(bars[2]).time).toBe(Date.UTC(2025, 2, 3));
  expect(() => resample(bars, '1w')).toThrow('look like dates written as YYYYMMDD. toBars');
  // Milliseconds since the start of a recording may pass through such a number.
  expect([...toBars({ time: [5, 20250303], close: [1, 2] }).time]).toEqual([5, 20250303]);
});
