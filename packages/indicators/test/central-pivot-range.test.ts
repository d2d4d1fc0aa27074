import { centralPivotRange } from '@windrow/indicators';
import { expect, test } from 'vitest';

// No library was found that has it. The expected values are the formula worked by hand, on prices that keep it exact.

const bar = (time, high, low, close) => ({ time: Date.parse(time), high, low, close });
const rowsOf = ({ top, pivot, bottom }) => Array.from(pivot, (_, i) => [top[i], pivot[i], bottom[i]]);
const NONE = [NaN, NaN, NaN];

const bars = [
  bar('2024-03-04T15:00Z', 110, 100, 104),
  bar('2024-03-04T20:00Z', 109, 96, 109),
  bar('2024-03-05T02:00Z', 130, 106, 122),
  bar('2024-03-05T15:00Z', 112, 100, 100),
  bar('2024-03-06T15:00Z', 101, 99, 100),
];

test('the top is above the bottom, whether the day before closed high or low', () => {
  // The 4th has a high of 110, a low of 96 and a close of 109; the 5th has 130, 100 and 100.
  expect(rowsOf(centralPivotRange(bars))).toEqual([NONE, NONE, [107, 105, 103], [107, 105, 103], [115, 110, 105]]);
});

test("bars outside the market's hours have no value and do not count", () => {
  const hours = { timeZone: 'America/New_York', session: '09:30-16:00' };
  expect(rowsOf(centralPivotRange(bars, hours))).toEqual([NONE, NONE, NONE, [107, 105, 103], [106, 104, 102]]);
});

test('a week is one session', () => {
  const next = bar('2024-03-11T15:00Z', 1, 1, 1);
  expect(rowsOf(centralPivotRange([...bars.slice(0, 3), next], { anchor: 'week' }))[3]).toEqual([119, 116, 113]);
});

test('a bad time zone is refused under its own name', () => {
  expect(() => centralPivotRange(bars, { timeZone: 'Mars' })).toThrow(/^centralPivotRange: timeZone/);
});
