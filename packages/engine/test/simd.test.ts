import { randomBars } from '@windrow/testkit/bars';
import { expectSameBits } from '@windrow/testkit/compare';
import { afterEach, describe, expect, test, vi } from 'vitest';

const { close } = randomBars(5000);

/** The packages as a new process would load them. */
async function loadAfresh() {
  vi.resetModules();
  return {
    ...(await import('@windrow/engine')),
    ...(await import('@windrow/rolling')),
    ...(await import('@windrow/rolling/operators')),
  };
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.resetModules();
});

const hostWith = (changes) => {
  const { Module, Memory, Instance } = WebAssembly;
  vi.stubGlobal('WebAssembly', { Module, Memory, Instance, ...changes });
};

/** Notes the number of bars in each call of a twin. Modules of more than `most` bytes are refused. */
function watchTwins(most = Infinity) {
  const { Module, Instance } = WebAssembly;
  const calls = [];
  hostWith({
    Module: function Limited(bytes) {
      if (bytes.length > most) throw new RangeError('too large to compile on the main thread');
      return new Module(bytes);
    },
    Instance: function Watched(module, imports) {
      const { a: run } = new Instance(module, imports).exports;
      const watched = (...args) => {
        const result = run(...args);
        // Only the gap scan returns a number.
        if (result === undefined) calls.push(args.at(-1) - args.at(-2));
        return result;
      };
      return { exports: { a: watched } };
    },
  });
  return calls;
}

/** The reference for batch calls: one bar at a time, in JavaScript until the stream is hot. */
function streamed(indicator, values, options) {
  const live = indicator.stream(options);
  return values.map((value) => live.add(value));
}

const sum = (values) => values.reduce((total, value) => total + value, 0);
const RealModule = globalThis.WebAssembly?.Module;
const million = new Float64Array(1e6);

describe.skipIf(process.env.WINDROW_TEST_WITHOUT_WASM)('with WebAssembly', () => {
  test.each([
    'rollingSum',
    'rollingMean',
    'rollingWeightedMean',
    'rollingVariance',
    'rollingMax',
    'rollingMin',
    'rollingMeanDeviation',
  ])('%s really runs on SIMD, and gives the bits of the JavaScript stream', async (name) => {
    const { Instance } = WebAssembly;
    let isSabotaged = false;
    hostWith({
      Instance: function Watched(module, imports) {
        const { a: run } = new Instance(module, imports).exports;
        // The gap scan, which takes two arguments, is left alone.
        return { exports: { a: (...args) => (isSabotaged && run.length > 2 ? undefined : run(...args)) } };
      },
    });
    const library = await loadAfresh();
    const live = library[name].stream(20);
    const expected = close.map((value) => live.add(value));
    expect(library.simdAvailable()).toBe(true);
    expectSameBits(library[name](close, 20), expected);

    // With the twins switched off nothing is computed, so it was they that did the work.
    library[name](close.toReversed(), 20);
    isSabotaged = true;
    expect(library[name](close, 20)[1500]).not.toBe(expected[1500]);
  });

  test('the steps of a plan are fused into one loop once it has run on a million bars', async () => {
    const calls = watchTwins();
    const { rollingStdDev } = await loadAfresh();
    const expected = streamed(rollingStdDev, close, 50);
    expectSameBits(rollingStdDev(close, 50), expected);
    expect(calls.length).toBeGreaterThan(3);

    rollingStdDev(million, 50);
    calls.length = 0;
    expectSameBits(rollingStdDev(close, 50), expected);
    expect(calls).toHaveLength(1);
  });

  test('a long wiring is fused in several loops, around a step that has no twin', async () => {
    const calls = watchTwins();
    const { defineIndicator, combine, lag, mix, smooth } = await loadAfresh();
    const long = defineIndicator({
      name: 'long',
      inputs: ['value'],
      wire({ value }) {
        let line = value;
        for (let k = 1; k <= 150; k++) {
          line = mix(line, 0.5, k % 60 ? value : lag(line, 3), k % 2 ? 1 : -1);
          if (k === 70) line = combine([line, value], Math.min);
          if (k % 55 === 0) line = smooth(line, 0.2, 9);
        }
        return line;
      },
    });
    long(million);
    calls.length = 0;
    expectSameBits(long(close), streamed(long, close));
    expect(calls.length).toBeLessThan(10);
  });

  test('a recursion that forgets runs in pieces, and one that does not is done again', async () => {
    const calls = watchTwins();
    const { exponentialMean } = await loadAfresh();
    const walk = randomBars(60_000).close;
    // On a flat stretch two pieces can come to rest a bit apart.
    const halting = walk.map((value, i) => (i % 20_000 > 9000 ? 0.1 : value));
    for (const period of [1, 20, 45, 3000]) {
      for (const values of [walk, halting]) {
        const expected = streamed(exponentialMean, values, period);
        calls.length = 0;
        expectSameBits(exponentialMean(values, period), expected);
        if (values === walk && period === 20) expect(sum(calls)).toBeLessThan(0.5 * walk.length);
        if (period === 3000) expect(sum(calls)).toBeGreaterThan(0.9 * walk.length);
      }
    }
  });

  test('a host that refuses large modules keeps the small ones', async () => {
    const calls = watchTwins(500);
    const { exponentialMean, rollingMax } = await loadAfresh();
    const walk = randomBars(20_000).close;
    const sets = [{ period: 5 }, { period: 9 }];
    // The two recursions share a pass, with a lane each. The maxima take three passes between them.
    for (const [indicator, passes] of [
      [exponentialMean, 1],
      [rollingMax, 3],
    ]) {
      indicator.sweep(million, sets);
      calls.length = 0;
      const results = indicator.sweep(walk, sets);
      expect(sum(calls)).toBeGreaterThan(0.95 * passes * walk.length);
      for (const [k, options] of sets.entries()) expectSameBits(results[k], streamed(indicator, walk, options));
    }
  });

  test('a host that forbids WebAssembly is asked once, however long the periods and the feeds', async () => {
    const Module = vi.fn(function Refused() {
      throw new Error('forbidden by the content policy');
    });
    hostWith({ Module });
    const { rollingMean } = await loadAfresh();
    for (const period of [20, 900_000, 900_001]) rollingMean(million.subarray(0, 9000), period);
    streamed(rollingMean, million.subarray(0, 60_000), 20);
    expect(Module).toHaveBeenCalledTimes(1);
  });

  test('a sweep compiles no more modules for many option sets than for a few', async () => {
    const Module = vi.fn(function Counted(bytes) {
      return new RealModule(bytes);
    });
    hostWith({ Module });
    const { exponentialMean } = await loadAfresh();
    const periods = Array.from({ length: 200 }, (_, k) => k + 2);
    exponentialMean.sweep(close, periods.slice(0, 8));
    Module.mockClear();
    exponentialMean.sweep(close, periods);
    expect(Module).not.toHaveBeenCalled();
  });

  test.each(['Module', 'Memory'])('a host that refuses a %s gets the same bits from JavaScript', async (refused) => {
    const expected = (await loadAfresh()).rollingVariance(close, 20);
    hostWith({
      [refused]: function Refused() {
        throw new Error('forbidden by the content policy');
      },
    });
    expectSameBits((await loadAfresh()).rollingVariance(close, 20), expected);
  });
});

test.runIf(process.env.WINDROW_TEST_WITHOUT_WASM)('this run has no WebAssembly', async () => {
  expect(typeof WebAssembly).toBe('undefined');
  expect((await loadAfresh()).simdAvailable()).toBe(false);
});
