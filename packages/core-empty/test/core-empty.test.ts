import { isMissing, readNumber, readSeries, readSeriesInto, withHoles, withNulls } from '@windrow/core-empty';
import { expect, test } from 'vitest';

test('missing is null, undefined, empty text, NaN or an infinity, and zero is a value', () => {
  expect([null, undefined, '', NaN, Infinity, -Infinity].every(isMissing)).toBe(true);
  expect([0, -0, '0', 0n, 1.5].some(isMissing)).toBe(false);
});

test.each([
  ['101.50000000', 101.5],
  [' -2e3 ', -2000],
  ['.5', 0.5],
  [12n, 12],
  ['  ', NaN],
  ['NaN', NaN],
  ['-Infinity', NaN],
])('%o reads as %d', (value, expected) => expect(readNumber(value)).toBe(expected));

test.each([['abc'], ['1,5'], ['0x10'], ['0b1'], ['12px'], [true], [[5]], [{}], [new Date(0)], [Symbol()]])(
  '%o is refused',
  (value) => {
    expect(() => readSeries([1, value], 'prices')).toThrow(TypeError);
    expect(() => readSeries([1, value], 'prices')).toThrow(/^prices\[1\] must be a number/);
  },
);

test('any array, typed array or iterable becomes a new Float64Array', () => {
  expect(readSeries([1, , null, '4', Infinity])).toEqual(Float64Array.of(1, NaN, NaN, 4, NaN));
  for (const series of [Int8Array.of(1, 2), BigInt64Array.of(1n, 2n), new Set([1, 2]), [1, 2].values()]) {
    expect(readSeries(series)).toEqual(Float64Array.of(1, 2));
  }
  const own = Float64Array.of(1);
  expect(readSeries(own)).not.toBe(own);
});

test.each(['123', 5, null, {}])('%o is no series', (value) =>
  expect(() => readSeries(value)).toThrow(/must be an array/),
);

test('a part of a series can be read into place', () => {
  const target = new Float64Array(4);
  readSeriesInto(target, 1, ['bad', 2, '3', 'bad'], 1, 3);
  expect(target).toEqual(Float64Array.of(0, 2, 3, 0));
});

test('a series is written back with true holes or with nulls', () => {
  const values = Float64Array.of(NaN, 0, 2, Infinity);
  expect(withHoles(values)).toStrictEqual([, 0, 2, ,]);
  expect(withNulls(values)).toStrictEqual([null, 0, 2, null]);
});

test('a result with several outputs is written back series by series', () => {
  const result = { upper: Float64Array.of(NaN, 2), lower: Float64Array.of(NaN, 1) };
  expect(withNulls(result)).toStrictEqual({ upper: [null, 2], lower: [null, 1] });
  expect(withHoles(result)).toStrictEqual({ upper: [, 2], lower: [, 1] });
  expect(() => withNulls({ upper: 2 })).toThrow('withNulls: a result must be a series or an object of series, got 2');
});
