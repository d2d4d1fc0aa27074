import { adjust, align, mergeBars, renko, resample } from '@windrow/bars';
import { rollingCorrelation } from '@windrow/rolling';
import { expectClose } from '@windrow/testkit/compare';
import { expect, test } from 'vitest';
import cases from './fixtures/time-cases.json';
import { objectsOf, plain } from './helpers.ts';

// Each case names its source, pandas or arithmetic. Those of indicators and sets are tested in their own packages.

const NEW_YORK = 'America/New_York';
const CALLS = {
  'session-day-starts-at-18': (bars) => resample(bars, '1d', { timeZone: NEW_YORK, session: '18:00' }),
  'hours-from-the-open': (bars) => resample(bars, '1h', { timeZone: NEW_YORK, session: '09:30-16:00' }),
  'bars-stamped-at-their-end': (bars) => resample(bars, '5m', { stamp: 'end' }),
  'fill-absent-minutes': (bars) => resample(bars, '1m', { fill: true }),
  'live-candles-in-the-library'(trades) {
    const live = resample.stream('1m', { trades: true });
    const candles = objectsOf(trades).map((trade) => live.update(trade));
    return Object.fromEntries(Object.keys(candles[0]).map((key) => [key, candles.map((candle) => candle[key])]));
  },
  'bars-of-n-bars': (bars) => mergeBars(bars, { count: 3 }),
  'renko-bricks': (bars) => renko(bars, { size: 2 }),
  'adjust-for-a-split': (bars) => adjust(bars, { splits: [{ time: '2025-03-05', ratio: 2 }] }),
};

const caseOf = (id) => cases.find((each) => each.id === id);

test.each(Object.keys(CALLS))('%s', (id) => {
  const { input, expected } = caseOf(id);
  const times = expected.time ? { time: expected.time.map(Date.parse) } : {};
  expect(plain(CALLS[id](input))).toMatchObject({ ...expected, ...times });
});

test('align-two-symbols', () => {
  const { input, expected } = caseOf('align-two-symbols');
  const { x, y } = align(input);
  const time = expected.time.map(Date.parse);
  expect([plain(x), plain(y)]).toEqual([
    { time, close: [1, 2, 4] },
    { time, close: [2, 4, 8] },
  ]);
  expectClose(rollingCorrelation({ x: x.close, y: y.close }, 3), expected.correlation, { abs: 1e-15 }, 'correlation');
});
