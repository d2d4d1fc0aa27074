import * as bitwise from '@windrow/bitwise';
import * as exported from '@windrow/math';
import { expect, test } from 'vitest';

const math = { ...exported };

test("exports algomatic 4.0.0's 48 functions, the two that create splines, and not", () => {
  const easings = ['In', 'Out', 'InOut'].flatMap((end) =>
    ['Quad', 'Cubic', 'Quart', 'Quint'].map((p) => `ease${end}${p}`),
  );
  const others =
    `clamp scale snap cycle closest compose left right and or xor seq gauss cdfGauss cdfGaussInv easeExp easeLog
    lerp cspline csplineMonot populateCSplines populateCSplinesMonot interpolateCSpline interpolateCSplineMonot
    binarySearch binarySearchComp qsort copyOver deg rad sq sign trunc hypot logx nan
    createCSplines createCSplinesMonot not`.split(/\s+/);
  expect(Object.keys(math).sort()).toEqual([...easings, ...others].sort());
  for (const [name, operation] of Object.entries(bitwise)) expect(math[name]).toBe(operation);
});

const xs = [0, 1, 2];

test.each([
  ['clamp', [NaN, 1], RangeError, 'a must be a number, got NaN'],
  ['clamp', [10, 5], RangeError, 'b must be a number that is at least a, got 5'],
  ['clamp', ['0', 1], TypeError, 'a must be a number, got "0"'],
  ['scale', [0], TypeError, 'b must be a finite number, got undefined'],
  ['scale', [0, 1, 5, 5], RangeError, 'inputB must be different from inputA'],
  ['cycle', [0, Infinity], RangeError, 'b must be a finite number'],
  ['snap', [NaN], RangeError, 'divisor must be a finite number'],
  ['closest', [5], TypeError, 'xs must be an array'],
  ['compose', [Math.abs, 1], TypeError, 'each argument must be a function'],
  ['logx', [8, 1], RangeError, 'base must be positive, finite and not 1'],
  ['seq', [NaN], RangeError, 'n must be a finite number'],
  ['seq', [Infinity], RangeError, 'n must be a finite number'],
  ['gauss', [0, 0], RangeError, 'deviation must be positive'],
  ['cdfGauss', [NaN], RangeError, 'mean must be a finite number'],
  ['cdfGauss', [0, -1], RangeError, 'deviation must be positive'],
  ['easeExp', [1000], RangeError, 'k must be from -709 to 709'],
  ['easeLog', [NaN], RangeError, 'k must be from -709 to 709'],
  ['lerp', [[0, 2, 1], xs], RangeError, 'xs[2] must be at least xs[1], got 1'],
  ['lerp', [xs], TypeError, 'ys must be an array'],
  ['cspline', [[0, 1, 1], xs], RangeError, 'xs[2] must be above xs[1], got 1'],
  ['csplineMonot', [xs, [0, NaN, 1]], RangeError, 'ys[1] must be a finite number'],
  ['createCSplines', [xs, xs, 2.5], RangeError, 'n must be a whole number from 0 to 3, got 2.5'],
  ['populateCSplines', [xs, xs, 3, new Float64Array(8)], RangeError, 'splines must have room for 9 elements, got 8'],
  ['populateCSplinesMonot', [xs, xs, 4], RangeError, 'n must be a whole number from 0 to 3'],
  ['interpolateCSpline', [xs, xs, 0.5, 3], TypeError, 'splines must be an array'],
  ['interpolateCSplineMonot', [xs, xs, 0.5, 3, []], RangeError, 'splines must have 7 elements for 3 pivots'],
  ['binarySearch', [xs, 1, 1.5], RangeError, 'n must be a whole number from 0 to 3'],
  ['binarySearch', [null, 1], TypeError, 'xs must be an array'],
  ['binarySearchComp', [xs, 1], TypeError, 'comparator must be a function'],
  ['qsort', ['cba'], TypeError, 'array must be an array'],
  ['qsort', [xs, 1], TypeError, 'swap must be a function'],
  ['qsort', [xs, undefined, 'descending'], TypeError, 'comparator must be a function'],
  ['copyOver', [xs, [], -1], RangeError, 'srcIndex must be a whole number from 0 to 3'],
  ['copyOver', [xs, [], 0, 0.5], RangeError, 'destIndex must be a whole number'],
  ['copyOver', [xs, new Int8Array(2)], RangeError, 'dest must have room for 3 elements, got 2'],
])('unlike algomatic, %s refuses %o', (name, args, type, message) => {
  expect(() => math[name](...args)).toThrow(type);
  expect(() => math[name](...args)).toThrow(`${name}: ${message}`);
});
