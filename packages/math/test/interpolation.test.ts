import * as exported from '@windrow/math';
import { expectClose } from '@windrow/testkit/compare';
import { peer } from '@windrow/testkit/peer';
import { seededRandom } from '@windrow/testkit/random';
import { describe, expect, test } from 'vitest';

const math = { ...exported };
const { cspline, csplineMonot, lerp, seq } = math;
const algomatic = await peer('algomatic');

function pivots(n) {
  const random = seededRandom(n);
  const xs = Array.from({ length: n }, (_, i) => i + 0.9 * random());
  return { xs, ys: xs.map(() => Math.round(20 * random()) - 10), probes: [...seq(200, -1, n + 1), ...xs] };
}

test('worked examples on a parabola', () => {
  const [xs, probes] = [seq(4, 0, 3), [0.5, 1.5, 2.5]];
  expectClose(probes.map(csplineMonot(xs, [0, 1, 4, 9])), [0.4375, 2.21875, 6.34375], { rel: 1e-15 });
  expectClose(probes.map(cspline(xs, [0, 1, 4, 9])), [0.35, 2.2, 6.35], { rel: 1e-15 });
});

describe.each(['lerp', 'cspline', 'csplineMonot'])('%s', (name) => {
  const curve = math[name];

  test('is NaN without pivots, constant with one, and level beyond the shorter list', () => {
    expect(curve([], [])(1)).toBeNaN();
    expect([-1, 3, 9].map(curve([3], [7]))).toEqual([7, 7, 7]);
    expect([-Infinity, 0.5, 2].map(curve([0, 1, 2], [4, 6]))).toEqual([4, 5, 6]);
  });

  test('passes exactly through its pivots', () => {
    const { xs, ys } = pivots(30);
    expect(xs.map(curve(Float64Array.from(xs), Int8Array.from(ys)))).toEqual(ys);
  });

  test('scales exactly with its pivots', () => {
    const { xs, ys, probes } = pivots(12);
    const shrink = (values) => values.map((value) => value * 2 ** -600);
    expect(probes.map(curve(xs, shrink(ys)))).toEqual(shrink(probes.map(curve(xs, ys))));
    expect(shrink(probes).map(curve(shrink(xs), ys))).toEqual(probes.map(curve(xs, ys)));
  });

  test('unlike algomatic, gives NaN for NaN', () => {
    expect([curve([0, 1], [10, 20])(NaN), curve([0], [10])(NaN)]).toEqual([NaN, NaN]);
    expect(algomatic.lerp([0, 1], [10, 20])(NaN)).toBe(10);
  });
});

test('lerp agrees with algomatic 3.2.1, and jumps at a repeated x', () => {
  const { xs, ys, probes } = pivots(25);
  expectClose(probes.map(lerp(xs, ys)), probes.map(algomatic.lerp(xs, ys)), { abs: 1e-14 });
  expect([0.5, 1, 1.5].map(lerp([0, 1, 1, 2], [0, 1, 5, 6]))).toEqual([0.5, 5, 5.5]);
  expect(algomatic.lerp([0, 1, 1, 2], [0, 1, 5, 6])(1)).toBe(1);
});

describe.each([
  ['', (n) => 3 * n],
  ['Monot', (n) => 3 * n - 2],
])('CSplines%s', (kind, slots) => {
  const [create, populate] = [math[`createCSplines${kind}`], math[`populateCSplines${kind}`]];
  const [interpolate, curve] = [math[`interpolateCSpline${kind}`], math[`cspline${kind}`]];

  test.each([2, 3, 4, 9, 60])('agrees on %i pivots with algomatic 3.2.1, given a double-precision buffer', (n) => {
    const { xs, ys, probes } = pivots(n);
    const theirs = algomatic[`createCSplines${kind}`](xs, ys, n, new Float64Array(3 * n));
    const expected = probes.map((x) => algomatic[`interpolateCSpline${kind}`](xs, ys, x, n, theirs));
    expectClose(probes.map(curve(xs, ys)), expected, { abs: 1e-12 });
  });

  test('fills and returns a buffer of any kind, used or not, for the first n pivots', () => {
    const { xs, ys, probes } = pivots(9);
    const expected = probes.map(curve(xs.slice(0, 6), ys));
    for (const [buffer, abs] of [
      [new Float64Array(slots(6)).fill(NaN), 0],
      [[], 0],
      [new Float32Array(27), 1e-5],
    ]) {
      expect(populate(xs, ys, 6, buffer)).toBe(buffer);
      expectClose(
        probes.map((x) => interpolate(xs, ys, x, 6, buffer)),
        expected,
        { abs },
      );
    }
  });

  test('unlike algomatic 4.0.0, makes the buffer when given none', () => {
    const { xs, ys, probes } = pivots(9);
    for (const splines of [create(xs, ys, 9), populate(xs, ys, 9)]) {
      expect([splines.constructor, splines.length]).toEqual([Float64Array, slots(9)]);
      expect(probes.map((x) => interpolate(xs, ys, x, 9, splines))).toEqual(probes.map(curve(xs, ys)));
    }
  });

  test('unlike algomatic, keeps double precision', () => {
    expect(curve([0, 3], [0, 1])(1)).toBeCloseTo(1 / 3, 15);
    expect(algomatic[`cspline${kind}`]([0, 3], [0, 1])(1)).not.toBeCloseTo(1 / 3, 9);
  });
});

test('csplineMonot stays between neighbouring pivots', () => {
  const { xs, ys } = pivots(60);
  const curve = csplineMonot(xs, ys);
  for (let i = 1; i < xs.length; i++) {
    const values = seq(20, xs[i - 1], xs[i]).map(curve);
    expect(values).toEqual([...values].sort((a, b) => (a - b) * (ys[i] - ys[i - 1])));
  }
});

test('unlike algomatic 4.0.0, cspline is right on three pivots', () => {
  expect(cspline([0, 1, 2], [0, 2, 0])(0.5)).toBeCloseTo(1.375, 14); // 4.0.0 gives NaN
  expect(cspline([0, 1, 2], [0, 10, 20])(0.5)).toBeCloseTo(5, 14); // 4.0.0 gives 4.6987
});
