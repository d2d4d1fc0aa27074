import { adjust, align, mergeBars, renko } from '@windrow/bars';
import { describe, expect, test } from 'vitest';
import { plain } from './helpers.ts';

// Worked examples.

describe('mergeBars', () => {
  const trades = { time: [1, 2, 2, 4, 5], price: [10, 12, 9, 10, 11], volume: [3, 1, null, 9, 1] };

  test.each([
    [{ count: 2 }, { time: [1, 2, 5], open: [10, 9, 11], close: [12, 10, 11], volume: [4, 9, 1] }],
    [{ volume: 5 }, { time: [1, 5], high: [12, 11], low: [9, 11], volume: [13, 1] }],
    [{ turnover: 30 }, { time: [1, 2, 5], close: [10, 10, 11] }],
    [{ range: 3 }, { time: [1, 4], close: [9, 11] }],
  ])('%j', (options, expected) =>
    expect(plain(mergeBars(trades, { ...options, trades: true }))).toMatchObject(expected),
  );

  test('decimal prices and volumes reach the amount when they do on paper', () => {
    const pips = [1.1001, 1.1011, 1.1002, 1.1012, 1.1003, 1.1012, 1.1013, 1.1004];
    expect([...mergeBars(pips, { range: 0.001 }).close]).toEqual([1.1011, 1.1012, 1.1013, 1.1004]);
    const tenths = Array.from({ length: 21 }, (_, close) => ({ close, volume: 0.1 }));
    expect([...mergeBars(tenths, { volume: 1 }).close]).toEqual([9, 19, 20]);
  });

  test.each([
    [{}, 'exactly one of'],
    [{ count: 2, range: 1 }, 'exactly one of'],
    [{ count: 1.5 }, 'a whole number'],
    [{ range: 0 }, 'a positive number'],
    [{ volume: 5 }, 'needs a volume'],
  ])('refuses %j', (options, message) => expect(() => mergeBars([1, 2], options)).toThrow(message));
});

describe('renko', () => {
  test('bricks have the time of their bar, and share out the volume', () => {
    const bars = { time: [1, 2, 3, 4, 5, 6], close: [null, 10, 14.5, 10.5, 10, 7], volume: [1, 1, 1, 1, 1, 1] };
    expect(plain(renko(bars, { size: 2 }))).toEqual({
      time: [3, 3, 5, 6],
      open: [10, 12, 12, 10],
      high: [12, 14, 12, 10],
      low: [10, 12, 10, 8],
      close: [12, 14, 10, 8],
      volume: [3, 0, 2, 1],
    });
  });

  test('levels are decimal prices', () => {
    expect([...renko([0, 0.3], { size: 0.1 }).close]).toEqual([0.1, 0.2, 0.3]);
    expect([...renko([0.3, 0], { size: 0.1 }).close]).toEqual([0.2, 0.1, 0]);
  });

  test('is refused past its limit', () => {
    expect(() => renko([1, 1e300], { size: 1 })).toThrow('limit of 10,000,000');
    expect(() => renko([0, 6e6, 0], { size: 1 })).toThrow('limit of 10,000,000');
    const live = renko.stream({ size: 1 });
    live.add(1);
    expect(() => live.add(2e6)).toThrow('limit of 1,000,000');
    expect(live.add(2)).toEqual([{ open: 1, high: 2, low: 1, close: 2 }]);
  });
});

describe('align', () => {
  const series = {
    a: { time: [1, 3, 5], close: [10, 30, 50] },
    b: [{ time: 2, close: 2 }, null, { time: 3, close: 3 }],
  };

  test.each([
    ['inner', [3], [30], [3]],
    ['outer', [1, 2, 3, 5], [10, NaN, 30, 50], [NaN, 2, 3, NaN]],
    ['asof', [1, 3, 5], [10, 30, 50], [NaN, 3, 3]],
  ])('%s', (join, time, first, second) => {
    const { a, b } = align(series, { join });
    expect([plain(a), plain(b)]).toEqual([
      { time, close: first },
      { time, close: second },
    ]);
  });

  test('refuses seconds beside milliseconds, and takes them beside seconds', () => {
    const seconds = { time: [1_741_014_000, 1_741_014_060], close: [1, 2] };
    const dated = { time: ['2025-03-03T15:00Z'], close: [5] };
    expect(() => align({ dated, seconds }, { join: 'asof' })).toThrow(/^align: seconds: .* look like seconds/);
    expect([...align({ a: seconds, b: seconds }).b.close]).toEqual([1, 2]);
  });

  test('names the series that it refuses', () => {
    expect(() => align({ ...series, c: { time: [1, 1], close: [1, 2] } })).toThrow('align: c: two bars have the time');
    expect(() => align({ ...series, c: [1] })).toThrow('align: c: the bars have no times');
  });
});

describe('adjust', () => {
  const time = ['2025-03-03', '2025-03-04', '2025-03-05', '2025-03-06'];

  test('a dividend is measured against the last close before it', () => {
    const bars = { time, close: [80, null, 60, 30], volume: [1, 1, 1, 1] };
    const events = { dividends: [{ time: time[2], amount: 20 }], splits: [{ time: new Date(time[3]), ratio: 2 }] };
    expect(plain(adjust(bars, events))).toMatchObject({ close: [30, NaN, 30, 30], volume: [2, 2, 2, 1] });
  });

  test('an adjusted close scales the whole bar', () => {
    const bars = { high: [104, 53], close: [100, 53], volume: [1, 2] };
    expect(plain(adjust(bars, { adjustedClose: [50, 53] }))).toEqual({
      high: [52, 53],
      close: [50, 53],
      volume: [1, 2],
    });
  });

  test.each([
    [{}, 'give either'],
    [{ splits: [], adjustedClose: [] }, 'give either'],
    [{ adjustedClose: [1] }, 'the length of adjustedClose'],
    [{ splits: [{ time: time[1], ratio: 0 }] }, 'splits[0].ratio must be a positive number'],
    [{ splits: [{ time: 1_741_014_000, ratio: 2 }] }, 'look like seconds'],
    [{ dividends: [{ amount: 1 }] }, 'dividends[0].time must be'],
    [{ dividends: [{ time: time[1], amount: 5 }] }, 'below the close before it'],
  ])('refuses %j', (options, message) => expect(() => adjust({ time, close: [5, 5, 5, 5] }, options)).toThrow(message));
});
