import { createBarReader, readBars } from '@windrow/ohlcv';
import { describe, expect, test } from 'vitest';
import { clean, feedOf, layout, layoutNames, plain, readInChunks } from './helpers.ts';

const toCents = (bars) =>
  Object.fromEntries(
    Object.entries(plain(bars)).map(([field, values]) => [field, values.map((value) => +value.toFixed(2))]),
  );

describe.each(layoutNames)('%s', (name) => {
  // These two carry single-precision noise, as the real exports do.
  const read = /^y/.test(name) ? toCents : plain;

  test('gives the bars of clean.csv', () => {
    const bars = read(readBars(layout(name)));
    if (name === 'yahoo.csv') {
      const holiday = bars.time.indexOf(Date.UTC(2025, 1, 17));
      const removed = Object.values(bars).map((values) => values.splice(holiday, 1)[0]);
      expect(removed.slice(1)).toEqual([NaN, NaN, NaN, NaN, NaN]);
    }
    expect(bars).toEqual(clean);
  });

  test.each([1, 7, 1000])('gives the same in chunks of %i bytes', (size) => {
    expect(readInChunks(layout(name), size)).toEqual(readBars(layout(name)));
  });

  // A feed runs oldest first, and these run newest first.
  if (/nasdaq|investing|cryptodata/.test(name)) return;

  test('gives the same as a feed, byte by byte', () => {
    const { feed, bars } = feedOf();
    for (const byte of layout(name)) feed.push(Uint8Array.of(byte));
    feed.end();
    for (const [field, values] of Object.entries(plain(readBars(layout(name))))) {
      expect(bars.map((bar) => bar[field])).toEqual(values);
    }
  });
});

test('the layout says which column was taken for what', () => {
  const reader = createBarReader();
  reader.push(layout('metatrader5.csv'));
  reader.end();
  expect(reader.count).toBe(40);
  expect(reader.layout.available).toHaveLength(9);
  expect(reader.layout.columns).toMatchObject({
    time: { number: 1, name: '<DATE>' },
    timeOfDay: { number: 2, name: '<TIME>' },
    volume: { number: 7, name: '<TICKVOL>' },
  });
});
