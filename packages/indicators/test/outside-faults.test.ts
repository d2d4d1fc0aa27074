import * as ta from '@windrow/indicators';
import { expect, test } from 'vitest';

// Worked cases of what the contract checks in general, and of what the notes say about prices below 0.

const repeat = (value, length) => new Array(length).fill(value);
const asBars = (close) => ({ high: close, low: close, close, volume: close.map(() => 1) });

test('chaikinOscillator forgets a wild volume', () => {
  const bars = {
    high: repeat(2, 2000),
    low: repeat(1, 2000),
    close: repeat(2, 2000),
    volume: repeat(5, 2000).with(20, 1e17),
  };
  // An EMA of n bars trails a line that rises by 5 a bar by 5 * (n - 1) / 2.
  expect(ta.chaikinOscillator(bars).at(-1)).toBeCloseTo(22.5 - 5, 10);
});

test.each([1, 10, 1e-15])('mcginley is back at 100 on the bar after a tick of %f', (tick) => {
  expect([...ta.mcginley(repeat(100, 23).with(20, tick)).slice(19)]).toEqual([100, tick, 100, 100]);
});

test('a rise in every bar of the window gives cmo exactly 100, and vhf at most 1', () => {
  expect(ta.cmo([0.1, 0.2, 0.9], { period: 2, smoothing: 'sum' })[2]).toBe(100);
  expect(ta.vhf([0.1, 0.1, 0.2, 0.9], 3)[3]).toBe(1);
});

test('an exponential average of percentages stops at 100, at the periods where rounding would pass it', () => {
  const bars = asBars([5, 4, 6, 3, ...Array.from({ length: 3000 }, (_, i) => 7 + i)]);
  const lines = [
    ta.adx(bars, 24).adx,
    ta.kdj(bars, { period: 2, kSmoothing: 24 }).k,
    ta.stochastic(bars, { period: 2, kSmoothing: 22, average: 'ema' }).k,
    ta.qqe(bars, { smoothing: 22 }).rsiMa,
    ta.tsi(bars, { signal: 22 }).signal,
  ];
  for (const line of lines) {
    expect(line.at(-1)).toBeCloseTo(100, 10);
    expect(line.some((value) => value > 100)).toBe(false);
  }
});

test('below 0, roc and natr change sign, and mfi weighs by negative turnover', () => {
  expect(ta.roc([-10, -5], 1)[1]).toBe(-50);
  expect(ta.natr(asBars([-10, -5]), 1)[1]).toBe(-100);
  expect(ta.mfi(asBars([-4, -1, -3]), 2)[2]).toBe(25);
  expect(ta.mfi(asBars([1, 2, -1]), 2)[2]).toBe(200);
});

test('parabolicSar starts on the second bar, on the side that its notes give', () => {
  expect(ta.parabolicSar({ high: [10, 9], low: [8, 6] }).sar[1]).toBe(10);
  expect(ta.parabolicSar({ high: [10, 12], low: [8, 9] }).sar[1]).toBe(8);
});
