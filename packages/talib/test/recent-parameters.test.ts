import * as talib from '@windrow/talib';
import { randomBars } from '@windrow/testkit/bars';
import { expectClose } from '@windrow/testkit/compare';
import { expect, test } from 'vitest';
import { byName, inputsFor, listOf, recent } from './subject.ts';

// The reference tables are at the defaults. These are the rules that TA-Lib's pages give for other parameters.

const bars = randomBars(300, 9);
const run = (fn, given) => listOf(fn(...inputsFor(fn, bars), given));
const withParameters = byName(recent.filter(({ meta }) => meta.parameters.length));

test.each(withParameters)("every parameter of %s counts, but for the alligator's shifts", (name, fn) => {
  const usual = run(fn, {}).join();
  for (const { name: key, kind, default: value } of fn.meta.parameters) {
    const other = kind === 'integer' ? value + 2 : value * 0.8 || 0.001;
    expect(run(fn, { [key]: other }).join() === usual, key).toBe(name === 'ALLIGATOR' && key.endsWith('shift'));
  }
});

test.each(withParameters)('%s has every value from its lookback on at its smallest periods', (name, fn) => {
  const periods = fn.meta.parameters.filter(({ kind }) => kind === 'integer');
  const given = Object.fromEntries(periods.map(({ name, min }) => [name, min]));
  for (const output of run(fn, given)) {
    // Two returns often have no shortfall to divide by.
    expect(output.subarray(fn.lookback(given)).every(Number.isFinite)).toBe(name !== 'SORTINO');
  }
});

test.each([
  ['AO', -1],
  ['AC', -1],
  ['KVO', -1],
  ['MACDV', 1],
  ['PVO', 1],
  ['STC', 1],
])('%s with its periods swapped is %i times as much, and 0 with equal ones', (name, sign) => {
  const fn = talib[name];
  const usual = run(fn, { fastperiod: 6, slowperiod: 20 });
  const equal = run(fn, { fastperiod: 20, slowperiod: 20 });
  for (const [k, output] of run(fn, { fastperiod: 20, slowperiod: 6 }).entries()) {
    expectClose(
      output,
      usual[k].map((value) => value * sign),
      {},
    );
    expectClose(
      equal[k],
      usual[k].map((value) => value * 0),
      {},
    );
  }
});

test.each(['ALMA', 'HMA', 'RMA', 'SSF', 'VIDYA', 'VWMA', 'ZLEMA'])('%s copies at a period of 1', (name) => {
  expectClose(run(talib[name], { timeperiod: 1 })[0], bars.close, {});
});

test('lookbacks follow the periods', () => {
  expect([2, 4, 5].map((period) => talib.SSF.lookback(period))).toEqual([3, 3, 4]);
  expect(talib.KVO.lookback(3, 5, 40)).toBe(40);
  expect(talib.ZIGZAG.lookback(5, 7)).toBe(7);
  expect(talib.SQZMOM.lookback({ bbperiod: 60, kcperiod: 5 })).toBe(59);
});
