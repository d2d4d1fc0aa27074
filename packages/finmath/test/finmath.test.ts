import * as finmath from '@windrow/finmath';
import * as averages from '@windrow/moving-averages';
import { peer } from '@windrow/testkit/peer';
import { expectSameSparse, sparsePrices } from '@windrow/testkit/sparse';
import { expect, test } from 'vitest';

const { add, boll, div, divide, hhv, kdj, llv, macd, mul, multiply, sd, sub, subtract } = finmath;
const original = await peer('finmath');
const holes = (length) => new Array(length);

function expectSame(got, expected, label) {
  if (Array.isArray(expected)) return expectSameSparse(got, expected, label);
  expect(Object.keys(got)).toEqual(Object.keys(expected));
  for (const key of Object.keys(expected)) expectSameSparse(got[key], expected[key], `${label} ${key}`);
}

test("has finmath's fourteen functions; the averages are those of @windrow/moving-averages", () => {
  const extra = ['subtract', 'multiply', 'divide', 'kdj'];
  expect(Object.keys(finmath).sort()).toEqual([...Object.keys(original), ...extra].sort());
  for (const name of ['ma', 'dma', 'ema', 'sma', 'wma']) expect(finmath[name]).toBe(averages[name]);
});

test("the examples in finmath's README", () => {
  expect(boll([1, 2, 4, 8], 2, 2)).toStrictEqual({ upper: [, 2.5, 5, 10], mid: [, 1.5, 3, 6], lower: [, 0.5, 1, 2] });
  expect(sd([1, 2, 4, 8], 2)).toStrictEqual([, 0.5, 1, 2]);
  expect(sd([1, 2, 3, 4, 5, 6], 4)).toStrictEqual(holes(6).fill(1.118033988749895, 3));
  const array = [1, 2, 4, 1];
  expect(hhv(array, 2)).toStrictEqual([, 2, 4, 4]);
  expect(hhv(array)).toBe(4);
  expect(hhv(array, 5)).toStrictEqual(holes(4));
  expect(hhv(array, 1)).toStrictEqual(array);
  expect(llv(array, 2)).toStrictEqual([, 1, 2, 1]);
});

test.each([1, 2, 3, 4])('agrees with finmath on series %i with holes', (seed) => {
  const agree = (name, ...parameters) => expectSame(finmath[name](...parameters), original[name](...parameters), name);
  const [data, other] = [sparsePrices(300, seed), sparsePrices(300, seed + 100)];
  for (const size of [1, 2, 3, 14, 50, 300]) {
    // Holes before the first result would set off a fault in finmath's ma.
    const late = sparsePrices(300, seed, size + 20);
    agree('sd', late, size);
    agree('boll', late, size, 1.5);
    agree('boll', data, size, 2, { ma: other, sd: data });
    for (const name of ['hhv', 'llv']) {
      const theirs = original[name](data, size);
      for (const [i, value] of theirs.entries()) if (value === undefined) delete theirs[i];
      expectSame(finmath[name](data, size), theirs, name);
    }
  }
  agree('macd', data, 26, 12, 9, { histogramScale: 2 });
  agree('macd', data, 7.5, 3, 2, { histogramScale: 2 });
  for (const dropNaN of [false, true]) {
    for (const name of ['add', 'sub', 'mul', 'div']) for (const b of [other, 3]) agree(name, data, b, dropNaN);
    for (const name of ['add', 'mul']) agree(name, 3, data, dropNaN);
  }
  agree('div', [, 4], [0, 2]);
});

test('agrees with finmath across the seams of a series that is read in pieces', () => {
  const agree = (name, ...parameters) => expectSame(finmath[name](...parameters), original[name](...parameters), name);
  const [data, other] = [sparsePrices(17_000, 5), sparsePrices(17_000, 6)];
  for (const name of ['add', 'sub', 'mul', 'div']) agree(name, data, other);
  const dense = sparsePrices(17_000, 7, 17_000);
  for (const name of ['sd', 'hhv', 'llv']) agree(name, dense, 50);
  expect(() => div(dense, dense.with(9000, 0))).toThrow('div: b[9000] must not be 0');
  expect(() => sd(dense.with(9000, 'x'), 50)).toThrow('sd: data[9000] must be a number');
});

test.each([2, 2049, 9000])('the extremes of a long ramp are the ends of each window of %i', (size) => {
  const ramp = Array.from({ length: 40_000 }, (_, i) => i);
  expectSame(hhv(ramp, size), holes(size - 1).concat(ramp.slice(size - 1)));
  expectSame(llv(ramp, size), holes(size - 1).concat(ramp.slice(0, 1 - size)));
});

test('maps [] to []', () => {
  for (const call of [sd, hhv, llv, add, sub, mul, div]) expect(call([], 2)).toEqual([]);
  for (const lines of [boll([]), macd([]), kdj([], [], [])]) expect(Object.values(lines)).toEqual([[], [], []]);
});

test("unlike finmath's, the histogram is MACD - signal", () => {
  const { MACD, signal } = original.macd(sparsePrices(99, 1));
  expectSame(macd(sparsePrices(99, 1)), { MACD, signal, histogram: original.sub(MACD, signal) });
});

test.each([
  ['hhv without periods is the highest of all', 'hhv', [[1, , 4, 2]], 4],
  ['llv without periods is the lowest of all', 'llv', [[, 3, null, 2]], 2],
  ['ma without a size is the mean of all', 'ma', [[1, 2, 3]], 2],
  ['undefined is skipped', 'hhv', [[1, undefined, 3], 2], [, 1, 3]],
  ['null is skipped', 'llv', [[1, null, 3], 2], [, 1, 3]],
  ['a window of gaps is a hole', 'hhv', [[1, , , 3], 2], [, 1, , 3]],
  ['NaN is missing', 'ema', [[1, NaN, 3], 3], [1, 1, 2]],
  ['a missing first operand is a hole', 'add', [[1, null, NaN], 1], [2, , ,]],
  [
    'null in the second operand is not 0',
    'add',
    [
      [1, 2],
      [1, null],
    ],
    [2, NaN],
  ],
  ['an infinite operand is missing', 'add', [[1, 2], Infinity], [NaN, NaN]],
  ['numeric text is a number', 'add', [['1'], 1], [2]],
  ['a spike leaves no trace', 'sd', [[1e17, 1, 1, 1], 2], [, 5e16, 0, 0]],
  ['short data keeps its length', 'sd', [[1, 2, 3], 5], holes(3)],
])('unlike in finmath, %s', (_, name, parameters, expected) => {
  expect(finmath[name](...parameters)).toStrictEqual(expected);
  expect(original[name](...parameters)).not.toStrictEqual(expected);
});

test('unlike in finmath, boll takes short data, and add two numbers', () => {
  expect(boll([1, 2, 3])).toStrictEqual({ upper: holes(3), mid: holes(3), lower: holes(3) });
  expect(add(1, 2)).toBe(3);
  expect(() => original.boll([1, 2, 3])).toThrow();
  expect(() => original.add(1, 2)).toThrow();
});

test("two numbers give NaN if either is NaN, as JavaScript's operators do", () => {
  expect([add, subtract, multiply, divide].map((operation) => operation(2, NaN))).toStrictEqual([NaN, NaN, NaN, NaN]);
  expect([add, subtract, multiply, divide].map((operation) => operation(NaN, 2))).toStrictEqual([NaN, NaN, NaN, NaN]);
});

test('NaN beside an array gives NaN in every slot, as in finmath', () => {
  for (const name of ['add', 'sub', 'mul', 'div'])
    expect(finmath[name]([1, , 2], NaN)).toStrictEqual(original[name]([1, , 2], NaN));
  expect(add(NaN, [1, 2])).toStrictEqual(original.add(NaN, [1, 2]));
});

test('subtract, multiply and divide are element-wise, with a number on either side', () => {
  expect(subtract(5, [1, , 2])).toStrictEqual([4, , 3]);
  expect(multiply([1, 2], [3, 4])).toEqual([3, 8]);
  expect(divide([4, 6], [2, 3])).toEqual([2, 2]);
  expect(divide(6, [2, 3])).toEqual([3, 2]);
  expect(divide([1, 2], 0)).toEqual([Infinity, Infinity]);
  expect([subtract(5, 2), multiply(5, 2), divide(5, 2)]).toEqual([3, 10, 2.5]);
});

test("kdj is its formula, worked with finmath's own functions", () => {
  const close = sparsePrices(200, 3, 20);
  const [low, high] = [original.mul(close, 0.999), original.mul(close, 1.001)];
  const [floor, ceiling] = [original.llv(low, 9), original.hhv(high, 9)];
  const raw = original.mul(original.div(original.sub(close, floor), original.sub(ceiling, floor), true), 100);
  const K = original.sma(raw, 3);
  const D = original.sma(K, 3);
  const J = original.sub(original.mul(K, 3), original.mul(D, 2));
  expect(J.some((j) => j > 100) && J.some((j) => j < 0)).toBe(true);
  expectSame(kdj(close, low, high), { K, D, J: J.map((j) => Math.min(100, Math.max(0, j))) });
});

test('kdj reads a flat window as 50', () => {
  expect(kdj([7, 7, 7], [7, 7, 7], [7, 7, 7], 2).K).toStrictEqual([, 0, 50]);
});

test.each([
  [() => sd([1, 2, 3], 1.5), RangeError, 'sd: size must be a whole number'],
  [() => sd([1, 2, 3], 0), RangeError, 'sd: size must be a whole number'],
  [() => sd([1, 'x'], 2), TypeError, 'sd: data[1] must be a number'],
  [() => hhv([1, 2, 3], 2.5), RangeError, 'hhv: periods must be a whole number'],
  [() => llv([1, 2, 3], NaN), RangeError, 'llv: periods must be finite'],
  [() => boll([1, 2], 2, '2'), TypeError, 'boll: times must be a number'],
  [() => boll([1, 2], 2, 2, { sd: [1] }), RangeError, 'boll: sd must have a length of 2'],
  [() => macd([1], 26, NaN), RangeError, 'macd: fastPeriods must be finite'],
  [() => macd(null), TypeError, 'macd: data must be an array'],
  [() => kdj([1, 2], [1], [1, 2]), RangeError, 'kdj: low must have a length of 2'],
  [() => add([1, 2], [1]), RangeError, 'add: b must have a length of 2'],
  [() => sub(1, [1]), TypeError, 'sub: a must be an array'],
  [() => mul(1, 2), TypeError, 'mul: a must be an array'],
  [() => div(1, [1]), TypeError, 'div: a must be an array'],
  [() => div([1], 0), RangeError, 'div: b must not be 0'],
  [() => div([1, 2], [1, '0']), RangeError, 'div: b[1] must not be 0'],
  [() => div([1, 2], [1, 0]), RangeError, 'div: b[1] must not be 0'],
])('refuses %s', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});
