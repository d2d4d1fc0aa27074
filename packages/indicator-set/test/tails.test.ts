import { indicatorSet } from '@windrow/indicator-set';
import { crossOver, sma } from '@windrow/indicators';
import { catalog } from '@windrow/indicators/catalog';
import { randomBars } from '@windrow/testkit/bars';
import { expectSameBits } from '@windrow/testkit/compare';
import { expect, test } from 'vitest';
import { flat, sliceOf } from './random-sets.ts';

// With `tail`, plain members run as one indicator. The expected values are those of their separate calls.

const bars = randomBars(9000, 2);
const withGap = { ...sliceOf(bars, 0, 300), high: bars.high.slice(0, 300).with(295, NaN) };
const usable = catalog.filter(({ meta }) => meta.inputs[0] !== 'x' && meta.group !== 'patterns');
const pairs = usable.flatMap((indicator, k) => (k % 2 ? [[indicator, usable[k - 1]]] : []));
const optionsOf = ({ meta }) => (meta.options.period && !meta.options.period.default ? { period: 20 } : {});

test.each(pairs.map((pair) => [pair.map(({ meta }) => meta.name).join(' and '), pair]))('%s', (_, pair) => {
  const set = indicatorSet(Object.fromEntries(pair.map((each) => [each.meta.name, each.with(optionsOf(each))])));
  const series = [sliceOf(bars, 0, 12), withGap, sliceOf(bars, 0, 300)];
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
