import { and, left, not, or, right, xor } from '@windrow/bitwise';
import { peer } from '@windrow/testkit/peer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const algomatic = await peer('algomatic');
const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 2000 });

const edges = [0, 30, 31, 32, 33, 52, 53]
  .flatMap((bits) => [2 ** bits - 1, 2 ** bits, 2 ** bits + 1])
  .flatMap((x) => [x, 0 - x])
  .filter((x) => x < 2 ** 53);
const integer = fc.oneof(fc.maxSafeInteger(), fc.integer(), fc.constantFrom(...edges));

test("the examples of algomatic's README", () => {
  expect(left(0x11, 8)).toBe(0x1100);
  expect(left(0x11223344, 24)).toBe(0x11223344000000);
  expect(right(0x1122, 8)).toBe(0x11);
  expect(right(0x11222244556677, 24)).toBe(0x11222244);
  expect(and(0x10aabb000000ff, 0x1000bbcc0000ff)).toBe(0x1000bb000000ff);
  expect(or(0x10aabb000000ff, 0x1000bbcc0000ff)).toBe(0x10aabbcc0000ff);
  expect(xor(0x10aabb000000ff, 0x1000bbcc0000ff)).toBe(0xaa00cc000000);
});

describe('agrees with BigInt', () => {
  test('and, or, xor and not', () => {
    const agree = (a, b) => {
      const [x, y] = [BigInt(a), BigInt(b)];
      expect([and(a, b), or(a, b), xor(a, b), not(a)]).toEqual([x & y, x | y, x ^ y, ~x].map(Number));
    };
    holds(integer, integer, agree);
    for (const a of edges) for (const b of edges) agree(a, b);
  });

  test('left', () => {
    holds(integer, fc.nat(900), (x, n) => BigInt(left(x, n)) === BigInt(x) << BigInt(n));
  });

  test('right, by any distance', () => {
    const distance = fc.oneof(fc.integer({ min: -64, max: 64 }), fc.nat(3000));
    holds(integer, distance, (x, n) => Object.is(right(x, n), Number(BigInt(x) >> BigInt(n))));
  });
});

test('agrees with algomatic 3.2.1 on non-negative integers', () => {
  holds(fc.maxSafeNat(), fc.maxSafeNat(), fc.nat(60), (a, b, n) => {
    expect([and(a, b), or(a, b), xor(a, b)]).toEqual([algomatic.and(a, b), algomatic.or(a, b), algomatic.xor(a, b)]);
    expect([left(a, n), right(a, n)]).toEqual([algomatic.left(a, n), algomatic.right(a, n)]);
  });
});

test('drops fractions towards zero, as the native operators do', () => {
  const fraction = fc.double({ min: -1e9, max: 1e9, noNaN: true });
  holds(fraction, fraction, (a, b) => {
    expect([and(a, b), or(a, b), xor(a, b), not(a)]).toEqual([a & b, a | b, a ^ b, ~a]);
  });
  expect(or(2 ** 40 + 0.5, 1.9)).toBe(2 ** 40 + 1);
});

test('shifts truncate the distance and read NaN as 0', () => {
  expect([left(1, 2.9), right(16, 2.9), left(1, -1)]).toEqual([4, 4, 0.5]);
  expect([left(NaN, 1), right(NaN, 1), left(5, NaN), right(5, NaN)]).toEqual([0, 0, 5, 5]);
  expect([left(0, 5000), left(-0, 1), right(-0, 1)]).toEqual([0, 0, 0]);
});

describe('differs from algomatic', () => {
  test("negatives are two's complement", () => {
    expect([and(-1, -1), or(-1, 0)]).toEqual([-1, -1]);
    expect(algomatic.and(-1, -1)).not.toBe(-1);
  });

  test('right rounds down, like >>', () => {
    expect(right(-5, 1)).toBe(-5 >> 1);
    expect(algomatic.right(-5, 1)).toBe(-2);
  });

  test('NaN is not taken for 0', () => {
    expect(() => and(NaN, 1)).toThrow(RangeError);
    expect(algomatic.and(NaN, 1)).toBe(0);
  });

  test.each([
    [() => and(NaN, 1), RangeError, 'and: a must be a number in the safe-integer range, got NaN'],
    [() => or(1, 2 ** 53), RangeError, 'or: b must be'],
    [() => xor(1), TypeError, 'xor: b must be'],
    [() => not(1n), TypeError, 'not: x must be a number'],
    [() => left('1', 1), TypeError, 'left: x must be a finite number'],
    [() => right(1, Infinity), RangeError, 'right: n must be a finite number'],
    [() => left(1, 1024), RangeError, 'left: 1 shifted by 1024 is too large'],
  ])('a senseless argument is refused: %s', (call, type, message) => {
    expect(call).toThrow(type);
    expect(call).toThrow(message);
  });
});
