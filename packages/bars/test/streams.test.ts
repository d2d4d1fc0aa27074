import { readFileSync } from 'node:fs';
import { mergeBars, renko, resample } from '@windrow/bars';
import { peer } from '@windrow/testkit/peer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MINUTE, objectsOf } from './helpers.ts';

const FUTURES = { timeZone: 'America/New_York', session: '18:00-17:00' };
const BUILDERS = [
  [resample, '1h', {}],
  [resample, '1w', { ...FUTURES, weekStart: 'sunday', keep: ['rate'] }],
  [resample, '45m', { timeZone: 'America/New_York', fill: true, stamp: 'end' }],
  [resample, '2h', { timeZone: 'Australia/Adelaide', session: '08:00-16:10', fill: true, keep: ['rate'] }],
  [resample, '4h', { ...FUTURES, trades: true }],
  [mergeBars, { count: 3, keep: ['rate'] }],
  [mergeBars, { volume: 12, trades: true }],
  [mergeBars, { turnover: 150 }],
  [mergeBars, { range: 7 }],
  [renko, { size: 0.7 }],
].map(([builder, ...args]) => ({ builder, args, title: JSON.stringify(args), trades: args.at(-1).trades }));

const price = fc.option(
  fc.integer({ min: 50, max: 150 }).map((tenths) => tenths / 10),
  { nil: NaN, freq: 8 },
);
const fields = fc.record({ open: price, high: price, low: price, close: price, volume: price, rate: price });
const steps = fc.array(
  fc.record({ wait: fc.constantFrom(1, 15, 60, 700, 3000), drafts: fc.array(fields, { minLength: 1, maxLength: 3 }) }),
  {
    maxLength: 25,
    size: 'max',
  },
);

const { computed, effect, reactive } = await peer('@vue/reactivity');

describe.each(BUILDERS)('$title', ({ builder, args, trades }) => {
  test('a stream that is revised, overlapped and restored gives the bars of the batch call', () => {
    const agrees = (list) => {
      let time = Date.parse('2025-10-31T00:00Z');
      let live = builder.stream(...args);
      const final = [];
      const closed = [];
      for (const { wait, drafts } of [
        { wait: 1, drafts: [{ open: 9, high: 9, low: 9, close: 9, volume: 1, rate: 1 }] },
        { ...list[0], wait: 1 },
        ...list,
      ]) {
        if (!drafts) continue;
        time += wait * MINUTE;
        for (const [k, draft] of drafts.entries()) {
          live.update({ time, ...draft });
          live = reactive(builder.restore(JSON.parse(JSON.stringify(live.snapshot()))));
          expect(live.update({ ...draft, time: time - 1 })).toBeUndefined();
          if (!trades && k < drafts.length - 1) continue;
          final.push({ time, ...draft });
          closed.push(...live.closed);
        }
      }
      expect([...closed, live.value].flat()).toEqual(objectsOf(builder(final, ...args)));
    };
    fc.assert(fc.property(steps, agrees), { seed: 13, numRuns: 15 });
  });
});

test('add counts a bar of the same time, and refuses an earlier one', () => {
  const live = resample.stream('1h');
  live.add({ time: 5, close: 1, volume: 1 });
  expect(live.add({ time: 5, close: 2, volume: 1 })).toEqual({ time: 0, close: 2, volume: 2 });
  expect(() => live.add({ time: 4, close: 1 })).toThrow('runs backwards');
});

test("Vue's computed values follow a stream", () => {
  const live = reactive(resample.stream('1h'));
  const close = computed(() => live.value?.close);
  expect(close.value).toBeUndefined();
  for (const price of [1, 2]) {
    live.update({ time: 5, close: price });
    expect(close.value).toBe(price);
  }
});

test('a Vue effect that feeds a trade is not run again when other code feeds one', () => {
  const live = reactive(resample.stream('1h', { trades: true }));
  effect(() => live.update({ time: 5, price: 10, volume: 1 }));
  live.update({ time: 5, price: 11, volume: 2 });
  expect(live.value).toMatchObject({ close: 11, volume: 3 });
});

test('changing a bar that was given out does not change the stream', () => {
  const live = mergeBars.stream({ count: 2 });
  live.add({ close: 1, volume: 1 }).volume = 100;
  expect(live.add({ close: 2, volume: 1 })).toEqual({ close: 2, volume: 2 });
});

describe('snapshots', () => {
  // Written in format 1 after closes of 10 and 13, a minute apart. This file is never edited.
  const stored = JSON.parse(readFileSync(new URL('fixtures/snapshots-format-1.json', import.meta.url), 'utf8'));
  const revised = { time: '2025-03-03T15:01Z', close: 8, volume: 2 };
  const time = Date.parse('2025-03-03T15:00Z');

  test('of format 1 go on', () => {
    expect(resample.restore(stored.resample).update(revised)).toEqual({ time, close: 8, volume: 3 });
    expect(mergeBars.restore(stored.mergeBars).update(revised)).toEqual({ time, close: 8, volume: 3 });
    expect(renko.restore(stored.renko).update(revised)).toEqual([
      { time: time + MINUTE, open: 10, high: 10, low: 8, close: 8, volume: 3 },
    ]);
  });

  test('that are still text are refused with the way forward', () => {
    expect(() => renko.restore(JSON.stringify(stored.renko))).toThrow('JSON.parse');
  });

  test.each([
    ['format', 2],
    ['builder', 'renko'],
    ['options', null],
    ['tally', {}],
    ['bar', { time, close: null }],
    ['latest', null],
    ['time', '5'],
  ])('with a damaged %s are refused', (part, value) => {
    expect(() => resample.restore({ ...stored.resample, [part]: value })).toThrow(`the snapshot's ${part}`);
  });
});
