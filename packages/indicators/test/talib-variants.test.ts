import { klinger, superSmoother, zigZag } from '@windrow/indicators';
import { expectClose } from '@windrow/testkit/compare';
import { ibm } from '@windrow/testkit/ibm';
import { expect, test } from 'vitest';

// Rows, by bar number, of the reference tables that TA-Lib 0.8 publishes for SSF, KVO and ZIGZAG.

const bars = ibm();

function expectRows(got, rows) {
  expectClose(
    Object.keys(rows).map((i) => got[i]),
    Object.values(rows),
    { rel: 1e-12 },
  );
}

test('superSmoother with rounded constants and 3 seed bars is SSF', () => {
  const got = superSmoother(bars.close, { constants: 'rounded', seedBars: 3 });
  expectRows(got, { 9: 92.24462118877356, 10: 92.48345953436291, 251: 108.99702564830253 });
});

test('klinger with seed first is KVO', () => {
  const got = klinger(bars, { seed: 'first' });
  expectRows(got.klinger, { 55: -14085008.025879499, 202: -35860035.041015625 });
  expectRows(got.signal, { 55: -8966101.214186095, 202: -32414699.647053424 });
});

test('zigZag with the open leg is ZIGZAG', () => {
  const { turn, pivot, age } = zigZag(bars, { leg: 'open' });
  const rowAt = (i) => [pivot[i], turn.subarray(0, i + 1).findLast(Boolean) ?? -1, i - age[i]];
  expect([1, 2, 7, 66, 81, 147, 148, 251].map(rowAt)).toEqual([
    [90.75, -1, 0],
    [96.375, 1, 2],
    [89.75, -1, 7],
    [94.03, 1, 66],
    [101.72, -1, 81],
    [118.06, -1, 147],
    [124, 1, 148],
    [111.06, 1, 242],
  ]);
});

test.each(['confirmed', 'open'])('zigZag with the %s leg waits minBars from an extreme to turn', (leg) => {
  const prices = [100, 110, 110.5, 111, 100, 99, 98];
  const { turn } = zigZag({ high: prices, low: prices }, { minBars: 3, leg });
  expect([...turn]).toEqual([0, 0, 0, 1, 0, 0, -1]);
});
