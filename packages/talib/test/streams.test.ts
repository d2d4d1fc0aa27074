import { MAXINDEX, SUPERTREND, ZIGZAG } from '@windrow/talib';
import { randomBars } from '@windrow/testkit/bars';
import { expectSameBits } from '@windrow/testkit/compare';
import { peer } from '@windrow/testkit/peer';
import { expect, test } from 'vitest';
import { byName, functions, inputsFor, listOf } from './subject.ts';

const bars = randomBars(200, 21);

test.each(byName(functions))('%s streams, replaces and restores to the bits of a call', (name, fn) => {
  const inputs = inputsFor(fn, bars).map((input) => input.slice());
  for (const gap of [0, 110, 111]) inputs[gap % inputs.length][gap] = NaN;
  const barAt = (i) => inputs.map((input) => input[i]);

  let live = fn.stream();
  const got = listOf(live.addAll(...inputs.map((input) => input.subarray(0, 3)))).map((output) => [...output]);
  for (let i = 3; i < 180; i++) {
    live.add(...barAt(199 - i));
    if (i % 37 === 0) live = fn.restore(JSON.parse(JSON.stringify(live.snapshot())));
    if (i === 50) live = live.clone();
    const value = live.replace(...barAt(i));
    expect(live.value).toEqual(value);
    for (const [k, number] of listOf(value).entries()) got[k].push(number);
  }
  expect(live.ready).toBe(true);
  const rest = listOf(live.addAll(...inputs.map((input) => input.subarray(180))));
  for (const [k, expected] of listOf(fn(...inputs)).entries()) expectSameBits([...got[k], ...rest[k]], expected, name);
});

test('a refused bar takes no index', () => {
  const live = MAXINDEX.stream(2);
  live.replace(1);
  expect(() => live.add('one')).toThrow(TypeError);
  expect(() => live.addAll([4, 'one'])).toThrow(TypeError);
  expect(live.add(2)).toBe(1);
});

test.each(byName([MAXINDEX, SUPERTREND, ZIGZAG]))("%s streams behind Vue's reactive proxy", async (_, fn) => {
  const { reactive } = await peer('@vue/reactivity');
  const inputs = inputsFor(fn, bars);
  const live = reactive(fn.stream());
  live.addAll(...inputs.map((input) => input.subarray(0, -1)));
  const last = inputs.map((input) => input.at(-1));
  const expected = listOf(fn(...inputs)).map((output) => output.at(-1));
  expect(listOf(live.clone().add(...last))).toEqual(expected);
  live.add(...last.map((price) => price * 2));
  expect(listOf(live.replace(...last))).toEqual(expected);
  expect(listOf(fn.restore(live.snapshot()).value)).toEqual(expected);
});
