import { randomBars } from '@windrow/testkit/bars';
import { expectSameBits } from '@windrow/testkit/compare';
import { afterEach, describe, expect, test, vi } from 'vitest';

const { close } = randomBars(52_000);

/** The packages as a new process would load them, on a host that notes the address given to each one-bar call. */
async function loadWatched({ refuses = false } = {}) {
  const { Module, Memory, Instance } = WebAssembly;
  const addresses = [];
  let modules = 0;
  vi.stubGlobal('WebAssembly', {
    Memory,
    Module,
    Instance: function Watched(module, imports) {
      // The first module of a memory is the sum that finds gaps.
      if (modules++ > 0 && refuses) throw new RangeError('too large to compile on the main thread');
      const { a: run } = new Instance(module, imports).exports;
      return { exports: { a: (address, ...rest) => run(address, ...rest, addresses.push(address)) } };
    },
  });
  vi.resetModules();
  return { ...(await import('@windrow/rolling')), addresses };
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.resetModules();
});

const feed = (live, count) => Array.from(close.subarray(0, count), (price) => live.add(price));

describe.skipIf(process.env.WINDROW_TEST_WITHOUT_WASM)('a stream that is fed a lot', () => {
  test('goes over to WebAssembly, as do later streams of its options once they have run for a while', async () => {
    const { rollingMean, addresses } = await loadWatched();
    const values = feed(rollingMean.stream(20), close.length);
    expect(addresses.splice(0).length).toBeGreaterThan(1000);
    feed(rollingMean.stream(20), 900);
    feed(rollingMean.stream(21), 2000);
    expect(addresses).toEqual([]);
    feed(rollingMean.stream(20), 2000);
    expect(addresses.length).toBeGreaterThan(500);
    expectSameBits(values, rollingMean(close, 20));
  });

  test('stays in JavaScript if the host refuses its module', async () => {
    const { rollingMean, addresses } = await loadWatched({ refuses: true });
    const values = feed(rollingMean.stream(20), close.length);
    expect(addresses).toEqual([]);
    expectSameBits(values, rollingMean(close, 20));
  });

  test('takes the room of a stream that has been collected, and of no other', async () => {
    const collectors = [];
    vi.stubGlobal('FinalizationRegistry', function Manual(cleanUp) {
      return { register: (_, held) => collectors.push(() => cleanUp(held)) };
    });
    const { rollingMean, addresses } = await loadWatched();
    const addressAfter = (count) => {
      const values = feed(rollingMean.stream(20), count);
      const address = addresses.at(-1);
      expectSameBits(values, rollingMean(close.subarray(0, count), 20));
      return address;
    };
    const [first, second] = [addressAfter(close.length), addressAfter(2000)];
    collectors[0]();
    const [third, fourth] = [addressAfter(2000), addressAfter(2000)];
    expect(third).toBe(first);
    expect(new Set([first, second, fourth]).size).toBe(3);
  });

  test('goes on in JavaScript when there is no room left', async () => {
    const { rollingMean, addresses } = await loadWatched();
    const options = { period: 40_000 };
    const expected = rollingMean(close, options).subarray(41_000);
    const first = rollingMean.stream(options);
    first.addAll(close.subarray(0, 41_000));
    const hasMoved = Array.from({ length: 50 }, () => {
      const live = first.clone();
      addresses.length = 0;
      expectSameBits(
        Array.from(close.subarray(41_000), (price) => live.add(price)),
        expected,
      );
      return addresses.length > 0;
    });
    expect(hasMoved).toContain(true);
    expect(hasMoved.at(-1)).toBe(false);
  });
});
