import { randomBars } from '@windrow/testkit/bars';
import { expectSameBits } from '@windrow/testkit/compare';
import { afterEach, describe, expect, test, vi } from 'vitest';

const { close } = randomBars(5000);

/** The packages as a new process would load them. */
async function loadAfresh() {
  vi.resetModules();
  return { ...(await import('@windrow/engine')), ...(await import('@windrow/rolling')) };
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.resetModules();
});

const hostWith = (changes) => {
  const { Module, Memory, Instance } = WebAssembly;
  vi.stubGlobal('WebAssembly', { Module, Memory, Instance, ...changes });
};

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
