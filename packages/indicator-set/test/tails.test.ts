import { indicatorSet } from '@windrow/indicator-set';
import { atr, crossOver, sma } from '@windrow/indicators';
import { catalog } from '@windrow/indicators/catalog';
import { randomBars } from '@windrow/testkit/bars';
import { expectSameBits } from '@windrow/testkit/compare';
import { expect, test } from 'vitest';
import { flat, sliceOf } from './random-sets.ts';

// With `tail`, plain members run as one indicator. The expected values are those of their separate calls.

const bars = randomBars(9000, 2);
const withGap = { ...sliceOf(bars, 0, 300), high: bars.high.slice(0, 300).with(295, NaN) };
const nth = (k) => sliceOf(bars, 300 * k, 300 * (k + 1));
const usable = catalog.filter(({ meta }) => meta.inputs[0] !== 'x' && meta.group !== 'patterns');
const pairs = usable.flatMap((indicator, k) => (k % 2 ? [[indicator, usable[k - 1]]] : []));
const optionsOf = ({ meta }) => (meta.options.period && !meta.options.period.default ? { period: 20 } : {});

test.each(pairs.map((pair) => [pair.map(({ meta }) => meta.name).join(' and '), pair]))('%s', (_, pair) => {
  const set = indicatorSet(Object.fromEntries(pair.map((each) => [each.meta.name, each.with(optionsOf(each))])));
  // The first four are of one length, and so run side by side.
  const series = [...[1, 2, 3, 4].map(nth), sliceOf(bars, 0, 12), withGap, nth(0)];
  for (const [k, tails] of set.each(series, { tail: 20 }).entries()) {
    const expected = flat(Object.fromEntries(pair.map((each) => [each.meta.name, each(series[k], optionsOf(each))])));
    for (const [output, tail] of Object.entries(flat(tails))) expectSameBits(tail, expected[output].slice(-20), output);
  }
});

test('a tail may span blocks, and members may read levels and columns of any name', () => {
  const members = {
    mean: sma.with({ source: 'high' }),
    own: sma.with({ source: '7203' }),
    up: crossOver.with({ x: 'low', y: 100 }),
  };
  const [got] = indicatorSet(members, { columns: ['7203'] }).each([{ ...bars, 7203: bars.open }], { tail: 1500 });
  const expected = { mean: sma(bars.high), own: sma(bars.open), up: crossOver({ x: bars.low, y: 100 }) };
  expect(Object.keys(got)).toEqual(Object.keys(expected));
  for (const name in got) expectSameBits(got[name], expected[name].slice(-1500), name);
});

test('of series that run side by side, one may have a gap, and an error names the one at fault', () => {
  const set = indicatorSet({ range: atr.with(14) });
  const series = { A: nth(1), B: withGap, C: nth(2), D: nth(3) };
  const got = set.each(series, { tail: 10 });
  for (const key in series) expectSameBits(got[key].range, atr(series[key], 14).slice(-10), key);

  const unreadable = { ...nth(2), low: Array.from(nth(2).low).with(7, 'n/a?') };
  expect(() => set.each({ ...series, B: nth(0), C: unreadable }, { tail: 1 })).toThrow(/series C: .*low\[7\]/);
});

test('long series run side by side too, and no tail is a view of another', () => {
  const series = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => randomBars(9000, seed));
  const got = indicatorSet({ range: atr.with(14), mean: sma.with(20) }).each(series, { tail: 32 });
  for (const [k, { range, mean }] of got.entries()) {
    expectSameBits(range, atr(series[k], 14).slice(-32));
    expectSameBits(mean, sma(series[k], 20).slice(-32));
    range.fill(0);
    mean.fill(0);
  }
});
