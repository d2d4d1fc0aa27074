import * as exported from '@windrow/math';
import { expectClose } from '@windrow/testkit/compare';
import { peer } from '@windrow/testkit/peer';
import { seededRandom } from '@windrow/testkit/random';
import { describe, expect, test } from 'vitest';

const math = { ...exported };
const { clamp, closest, compose, copyOver, cycle, easeExp, easeInCubic, easeLog, logx, scale, seq, snap } = math;
const algomatic = await peer('algomatic');
const random = seededRandom(1);
const units = [0, 0.5, 1, ...Array.from({ length: 300 }, random)];
const values = [...units.map((x) => 200 * x - 100), ...seq(81, -40, 40)];

test("the examples of algomatic's README", () => {
  expect(clamp(5, 10)(33)).toBe(10);
  expect(scale(0, 1, 50, 100)(75)).toBe(0.5);
  expect(snap(10)(17)).toBe(20);
  expect(cycle(0, 10)(12)).toBe(2);
  expect(seq(3)).toEqual([0, 0.5, 1]);
  expect(seq(4, -10, 2)).toEqual([-10, -6, -2, 2]);
  expect(easeExp()(0.5)).toBe(0.3775406687981455);
  expect(easeInCubic(0.5)).toBe(0.125);
});

describe('agrees with algomatic 3.2.1', () => {
  const agree = (xs, ours, theirs) => expectClose(xs.map(ours), xs.map(theirs), { rel: 1e-14, abs: 1e-13 });

  test.each([
    ['clamp', [-7, 12.5], values],
    ['cycle', [-3, 7], values],
    ['cycle', [7, -3], values],
    ['snap', [10], values],
    ['snap', [0.25], values],
    ['closest', [[8, -20, 2, 30, 2, -10]], values],
    ...[-3, 0, 1, 5].flatMap((k) => ['easeExp', 'easeLog'].map((name) => [name, [k], units])),
  ])('%s %j', (name, args, xs) => {
    agree(xs, math[name](...args), (x) => algomatic[name](x, ...args));
  });

  const easings = ['In', 'Out', 'InOut'].flatMap((end) =>
    ['Quad', 'Cubic', 'Quart', 'Quint'].map((p) => `ease${end}${p}`),
  );
  test.each(easings)('%s', (name) => agree(units, math[name], (x) => algomatic[name](x)));
  test.each(['deg', 'rad', 'sq', 'sign', 'trunc'])('%s', (name) =>
    agree(values, math[name], (x) => algomatic[name](x)),
  );

  test('hypot, logx and seq', () => {
    agree(
      values,
      (x) => math.hypot(x, 3),
      (x) => algomatic.hypot(x, 3),
    );
    agree(
      units.slice(1),
      (x) => logx(x, 7),
      (x) => algomatic.logx(x, 7),
    );
    for (const n of [0, 1, 2, 17]) expect(seq(n, -3, 8)).toEqual(algomatic.range(n, -3, 8));
  });

  test('copyOver', () => {
    for (const args of [[], [1], [1, 2], [0, 1, 2], [2, 0, 9], [3]]) {
      expect(copyOver([1, 2, 3], [0, 0, 0], ...args)).toEqual(algomatic.copyOver([1, 2, 3], [0, 0, 0], ...args));
    }
  });
});

test('clamp defaults to [0, 1], takes an open end, and passes NaN', () => {
  expect([-1, 0.5, 2, NaN].map(clamp())).toEqual([0, 0.5, 1, NaN]);
  expect([-1, 1e300].map(clamp(0, Infinity))).toEqual([0, 1e300]);
});

test('scale reads [0, 1] by default, and does not clamp', () => {
  expect([0, 0.5, 2].map(scale(20, 10))).toEqual([20, 15, 0]);
});

test('snap rounds halves away from zero', () => {
  expect([15, -15, -1, NaN].map(snap(10))).toEqual([20, -20, 0, NaN]);
  expect([0, 5].map(snap(0))).toEqual([NaN, NaN]);
});

test('cycle includes both ends', () => {
  expect([10, 20, -10, -2, 0, NaN].map(cycle(0, 10))).toEqual([10, 10, 0, 8, 0, NaN]);
  expect([3, 4].map(cycle(3, 3))).toEqual([NaN, NaN]);
  expect(cycle()(1.25)).toBe(0.25);
  expect(cycle(100, 33)(-333)).toBe(69);
});

test('closest takes the earlier on a tie, and is right from any distance', () => {
  expect([closest([1, 3])(2), closest([3, 1])(2), closest([])(2), closest([1])(NaN)]).toEqual([1, 3, NaN, NaN]);
  expect([1e300, Infinity, -Infinity].map(closest([2, NaN, 3, 1]))).toEqual([3, 3, 1]);
});

test('compose runs from left to right', () => {
  expect([compose(math.sq, scale(1, 2))(3), compose()(3), compose(math.nan)(3)]).toEqual([10, 3, NaN]);
});

test('seq with few or fractional steps', () => {
  expect([seq(1, 5, 9), seq(0), seq(-1), seq(2.5)]).toEqual([[5], [], [], [0, 2 / 3, 4 / 3]]);
});

describe('differs from algomatic', () => {
  test('snap takes 0.25 for a half between multiples of 0.1', () => {
    expect(snap(0.1)(0.25)).toBe(3 * 0.1);
    expect(algomatic.snap(0.25, 0.1)).toBe(0.2);
  });

  test('snap ignores the sign of the divisor', () => {
    expect(snap(-10)(20)).toBe(20);
    expect(algomatic.snap(20, -10)).toBe(10);
  });

  test('copyOver stops at the end of the source', () => {
    expect(copyOver([1, 2, 3], [0, 0, 0], 1)).toEqual([2, 3, 0]); // 4.0.0 gives [2, 3, undefined]
  });

  test('seq ends exactly on b', () => {
    expect(seq(3, 0.7, 0.1)[2]).toBe(0.1);
    expect(algomatic.range(3, 0.7, 0.1)[2]).not.toBe(0.1);
  });

  test('easeExp and easeLog keep their digits for a tiny or a steep k', () => {
    // To first order in k they are x ∓ k·x(1 - x)/2.
    expect(easeExp(1e-10)(0.5)).toBeCloseTo(0.5 - 1.25e-11, 15);
    expect(easeLog(1e-10)(0.5)).toBeCloseTo(0.5 + 1.25e-11, 15);
    expect([0, 1].map(easeLog(-50))).toEqual([0, 1]);
    expect(algomatic.easeLog(1, -50)).toBe(Infinity);
  });
});
