import * as talib from '@windrow/talib';
import { randomBars } from '@windrow/testkit/bars';
import { expectClose, expectSameBits } from '@windrow/testkit/compare';
import { describe, expect, test } from 'vitest';
import { byName, functions, inputsFor, listOf } from './subject.ts';

// The types that TA-Lib 0.8 adds. Its pages say which function each stands for, and those are checked on their own.

const { ALMA, HMA, KSTEXT, MA, MA_Type, MAVP, RMA, ROC, SSF, VIDYA, ZLEMA } = talib;
const bars = randomBars(160, 5);
const { close } = bars;

/** Each type's number, and the call that it stands for with its lookback, for a period of 10. */
const TYPES = [
  ['HMA', 9, HMA(close, 10), 11],
  ['DISABLED', 10, close, 0],
  ['DEFAULT', 11, talib.SMA(close, 10), 9],
  ['ZLEMA', 12, ZLEMA(close, 10), 13],
  ['RMA', 13, RMA(close, 10), 9],
  ['VIDYA', 14, VIDYA(close, 10, 8), 8],
  ['ALMA', 15, ALMA(close, 10, 6, 0.85), 9],
  ['SSF', 16, SSF(close, 10), 9],
];

/** `MA` on the bars from which its first value falls on `start`, as TA-Lib computes it from a start index. */
function seededFor(start, x, period, type) {
  const skipped = start - MA.lookback(period, type);
  return MA(
    x.map((value, i) => (i < skipped ? NaN : value)),
    period,
    type,
  );
}

describe.each(TYPES)('%s', (name, type, expected, lookback) => {
  test('is that average, and copies at a period of 1', () => {
    expect([MA_Type[name], MA.lookback(10, type)]).toEqual([type, lookback]);
    expectSameBits(MA(close, 10, type), expected);
    expectSameBits(MA(close, 1, type), close);
  });

  test('in MAVP is seeded for each period to start with the longest', () => {
    const periods = close.map((_, i) => 2 + (i % 7));
    const start = MA.lookback(8, type);
    const wanted = periods.map((period, i) => (i < start ? NaN : seededFor(start, close, period, type)[i]));
    expectClose(MAVP(close, periods, 2, 8, type), wanted, { rel: 1e-12 });
  });

  test('in KSTEXT is seeded for each rate of change to start with the slowest', () => {
    const legs = [
      [3, 4],
      [5, 9],
      [8, 6],
      [12, 7],
    ];
    const start = Math.max(...legs.map(([roc, period]) => roc + MA.lookback(period, type)));
    const rates = legs.map(([roc, period]) => seededFor(start, ROC(close, roc), period, type));
    const sum = close.map((_, i) => rates.reduce((total, rate, k) => total + (k + 1) * rate[i], 0));
    const [, signal] = KSTEXT(
      close,
      ...legs.map(([roc]) => roc),
      ...legs.map(([, period]) => period),
      5,
      type,
      MA_Type.WMA,
    );
    expectClose(signal, talib.WMA(sum, 5), { abs: 1e-10 });
  });
});

const typesOf = ({ meta }) => meta.parameters.map(({ name }) => name).filter((name) => name.includes('matype'));

test.each(byName(functions.filter((fn) => typesOf(fn).length)))('%s takes every type', (_, fn) => {
  const inputs = inputsFor(fn, bars);
  const allOf = (type) => Object.fromEntries(typesOf(fn).map((name) => [name, type]));
  expect(fn(...inputs, allOf(MA_Type.DEFAULT))).toEqual(fn(...inputs));
  for (const [name, type] of TYPES) {
    for (const output of listOf(fn(...inputs, allOf(type)))) {
      expect(output.findLastIndex(Number.isNaN) + 1, name).toBe(fn.lookback(allOf(type)));
    }
  }
});
