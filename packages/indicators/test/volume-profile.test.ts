import { volumeProfile } from '@windrow/indicators';
import { catalog } from '@windrow/indicators/catalog';
import { randomBars, toRows } from '@windrow/testkit/bars';
import { expectClose } from '@windrow/testkit/compare';
import { peer } from '@windrow/testkit/peer';
import { expect, test } from 'vitest';

const { volumeprofile } = await peer('technicalindicators');

const bars = randomBars(300);
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const plain = (profile) =>
  Object.fromEntries(Object.entries(profile).map(([key, value]) => [key, value.length >= 0 ? [...value] : value]));
/** Bars without range. */
const trades = (prices, volume) => ({ high: prices, low: prices, close: prices, volume });

test("shares each bar's volume over its range, in a worked example", () => {
  const three = {
    open: [10, 14, 13],
    high: [12, 14, 13],
    low: [10, 10, 13],
    close: [11, 11, 13],
    volume: [100, 60, 5],
  };
  expect(plain(volumeProfile(three, { rows: 4 }))).toEqual({
    low: [10, 11, 12, 13],
    high: [11, 12, 13, 14],
    volume: [65, 65, 15, 20],
    up: [50, 50, 0, 5],
    pointOfControl: 11.5,
    valueAreaLow: 10,
    valueAreaHigh: 12,
  });
});

test('the rows add up to what was traded', () => {
  const { volume } = volumeProfile(bars);
  expect(volume).toHaveLength(24);
  expect(total(volume) / total(bars.volume)).toBeCloseTo(1, 13);
  expect([...volumeProfile(trades([1, 2, 3], [1, 10, 100]), { rows: 2 }).volume]).toEqual([1, 110]);
});

test('with allocation whole it agrees with technicalindicators', () => {
  const got = volumeProfile(bars, { rows: 14, allocation: 'whole' });
  const expected = volumeprofile({ ...bars, noOfBars: 14 });
  const names = { low: 'rangeStart', high: 'rangeEnd', volume: 'totalVolume', up: 'bullishVolume' };
  for (const [ours, theirs] of Object.entries(names)) {
    expectClose(
      got[ours],
      expected.map((row) => row[theirs]),
      { rel: 1e-14 },
      ours,
    );
  }
});

test.each([
  [0, 2, 3],
  [70, 1, 3],
  [71, 1, 4],
  [100, 0, 5],
])('a value area of %i%% runs from %i to %i', (valueArea, from, to) => {
  const profile = volumeProfile(trades([0, 1.5, 2.5, 3.5, 5], [5, 30, 40, 15, 10]), { rows: 5, valueArea });
  expect(profile).toMatchObject({ pointOfControl: 2.5, valueAreaLow: from, valueAreaHigh: to });
});

test('without opens, a bar is up unless it closes below the one before', () => {
  expect([...volumeProfile(trades([2, 1, 1, 2], [1, 10, 100, 1000]), { rows: 2 }).up]).toEqual([100, 1001]);
});

test('reads bar objects and iterators, and leaves out missing bars', () => {
  const rows = toRows(bars).map(({ time, ...bar }) => bar);
  const gappy = [null, ...rows, { ...rows[0], high: 1e9, volume: NaN }];
  expect(volumeProfile(gappy.values())).toEqual(volumeProfile(bars));
});

test('no bars give no rows, flat prices one, and no volume no prices', () => {
  expect(plain(volumeProfile([]))).toMatchObject({ low: [], volume: [], pointOfControl: NaN });
  expect(plain(volumeProfile(trades([7, 7], [1, 2])))).toMatchObject({ low: [7], volume: [3], pointOfControl: 7 });
  expect(volumeProfile(trades([1, 2], [0, 0]))).toMatchObject({ pointOfControl: NaN, valueAreaLow: NaN });
});

test('names the cause of bad input', () => {
  expect(() => volumeProfile(bars, { rows: 0 })).toThrow('volumeProfile: rows must be a whole number from 1 to 10000');
  expect(() => volumeProfile(bars, { bins: 5 })).toThrow(/volumeProfile: .*bins/);
  expect(() => volumeProfile(bars, 5)).toThrow(/volumeProfile: .*options/);
  expect(() => volumeProfile({ ...bars, volume: undefined })).toThrow('volumeProfile: volume must be a series');
  expect(() => volumeProfile(undefined)).toThrow('volumeProfile: input must be');
});

test('is no definition', () => {
  expect(catalog).not.toContain(volumeProfile);
});
