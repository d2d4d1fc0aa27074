import { catalog } from '@windrow/indicators/catalog';
import * as talib from '@windrow/talib';
import { randomBars } from '@windrow/testkit/bars';
import { expect, test } from 'vitest';
import { functions } from './subject.ts';

const { ATR, BBANDS, DIV, LN, MA, MA_Type, MAVP, MAXINDEX, MINMAXINDEX, SMA, SQZMOM, ZIGZAG } = talib;
const { high, low, close } = randomBars(60);

test('the function list names all 246 exports, each in its group', () => {
  const groups = talib.get_function_groups();
  expect(talib.get_functions()).toHaveLength(246);
  expect(talib.get_functions().sort()).toEqual(functions.map(({ meta }) => meta.name).sort());
  for (const { meta } of functions) expect(groups[meta.group], meta.name).toContain(meta.name);
});

test('meta is plain JSON, and names a definition unless the function is elementwise', () => {
  const definitions = catalog.map(({ meta }) => meta.name);
  for (const { name, meta } of functions) {
    expect([talib[name].meta.name, JSON.parse(JSON.stringify(meta))]).toEqual([name, meta]);
    const isElementwise = meta.group === 'Math Transform' || ['ADD', 'SUB', 'MULT', 'DIV'].includes(name);
    expect(isElementwise ? [null] : definitions, name).toContain(meta.definition);
  }
});

test('parameters go by position, by name or both', () => {
  const expected = BBANDS(close, 10, 2, 1.5, MA_Type.EMA);
  expect(expected).not.toEqual(BBANDS(close));
  expect(BBANDS(close, { timeperiod: 10, nbdevdn: 1.5, matype: MA_Type.EMA })).toEqual(expected);
  expect(BBANDS(close, 10, { nbdevdn: 1.5, matype: MA_Type.EMA })).toEqual(expected);
  expect(BBANDS(close, 10, undefined, 1.5, 1)).toEqual(expected);
  expect(BBANDS.lookback(10, { matype: MA_Type.DEMA })).toBe(18);
});

test('any series goes in, and an empty or short one gives no values', () => {
  expect([...SMA(['1', 3n, 5].values(), 2)]).toEqual([NaN, 2, 4]);
  expect([...MAXINDEX(new Set([3, 2, 1]), 2)]).toEqual([0, 0, 1]);
  expect([...SMA([1, 2], 1e6)]).toEqual([NaN, NaN]);
  for (const fn of functions) {
    const results = [fn(...fn.meta.inputs.map(() => []))].flat();
    expect(results).toEqual(fn.meta.outputs.map(() => new Float64Array(0)));
  }
});

test('results are written into `out`', () => {
  const out = [0, 1, 2].map(() => new Float64Array(60));
  expect(SMA(close, 5, { out: out[0] })).toBe(out[0]);
  for (const [k, band] of BBANDS(close, { out }).entries()) expect(band).toBe(out[k]);
  expect(out).toEqual(BBANDS(close));
  expect(MINMAXINDEX(close, { out })).toEqual(MINMAXINDEX(close));
});

test('an index points into the input as it was given, gaps and all', () => {
  expect([...MAXINDEX([NaN, NaN, 1, 9, null, 2, 3, 4], 3)]).toEqual([0, 0, 0, 0, 0, 3, 3, 7]);
});

test('beside real outputs, whole-number ones still mark a bar without a value by 0', () => {
  const prices = [NaN, 100, 101, null, 110, 108, 100];
  expect(ZIGZAG(prices, prices).map((output) => [...output])).toEqual([
    [NaN, NaN, 100, NaN, 110, 110, 100],
    [0, 0, -1, 0, 1, 1, -1],
    [0, 0, 1, 0, 4, 4, 6],
  ]);
  expect(ZIGZAG.stream().add(2, 1)).toEqual([NaN, 0, 0]);
});

test('elementwise functions follow IEEE arithmetic', () => {
  expect([...DIV([1, -1, 0], [0, 0, 0])]).toEqual([Infinity, -Infinity, NaN]);
  expect([...LN([0, -1, 1])]).toEqual([-Infinity, NaN, 0]);
});

test.each([
  [() => SMA(close, 1), RangeError, /SMA: timeperiod must be a whole number from 2/],
  [() => SMA(close, '5'), TypeError, /SMA: timeperiod/],
  [() => SMA(close, null), TypeError, /SMA: timeperiod/],
  [() => MA(close, 5, 17), RangeError, /MA: matype/],
  [() => SMA(close, { period: 5 }), TypeError, 'SMA: unknown parameter "period"; the call is SMA(real, timeperiod)'],
  [() => SMA(close, 5, 1), TypeError, /SMA: too many arguments/],
  [() => SMA(close, 5, { timeperiod: 6 }), TypeError, /both by position and by name/],
  [() => SMA([1, 'two', 3], 2), TypeError, /SMA: .*\[1\]/],
  [() => ATR(high, low, 14), TypeError, 'ATR: close must be a series; the call is ATR(high, low, close, timeperiod)'],
  [() => ATR({ high, low, close }), TypeError, /ATR: high must be a series/],
  [() => ATR(high, low, close.slice(1)), RangeError, /ATR: the length of close/],
  [() => MAVP(close, close.slice(1)), RangeError, /MAVP: the length of periods/],
  [() => MAVP(close, close, 9, 3), RangeError, /MAVP: minperiod must not exceed maxperiod/],
  [() => talib.FRAMA(high, low, 15), RangeError, 'FRAMA: timeperiod must be even, got 15'],
  [() => SQZMOM(high, low, close, { factorwide: 1 }), RangeError, /SQZMOM: .* must not rise, got 1, 1.5 and 1/],
  [
    () => ZIGZAG(high, 5),
    TypeError,
    /low must be a series; the call is ZIGZAG\(high, low, sensitivity, mintrendlength\)/,
  ],
  [() => ZIGZAG(high, low.slice(1)), RangeError, /ZIGZAG: the length of low/],
  [() => ZIGZAG.stream().add(1), TypeError, /ZIGZAG: a bar is the arguments high, low$/],
  [() => MAXINDEX(5), TypeError, /the call is MAXINDEX\(real, timeperiod\)/],
  [() => ATR.stream().add(1, 2), TypeError, /ATR: a bar is the arguments high, low, close/],
  [() => SMA.restore(MA.stream().snapshot()), TypeError, /SMA: .*snapshot/],
  [() => MAXINDEX.restore({ ...MAXINDEX.stream().snapshot(), count: -1 }), TypeError, /damaged: count/],
])('a bad call is refused: %s', (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});
