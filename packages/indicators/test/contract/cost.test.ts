import { afterEach, describe, expect, test, vi } from 'vitest';
import { appliesTo } from './exemptions.ts';
import { barAt, barsFor, byName, isWithoutWasm, sliceOf, variantsOf } from './subject.ts';

// Fifty times the bars may cost five times the work.
const GROWTH = 50;
const ALLOWED = 5;

const bars = barsFor(30_000, 7);

afterEach(() => vi.restoreAllMocks());

/** Work is counted, not timed: the reads and writes of columns that a stream makes, after its warm-up. */
function accessesPerBar(definition, options) {
  const warmUp = definition.lookback(options) + 20;
  const warm = definition.stream(options);
  warm.addAll(sliceOf(bars, 0, warmUp));

  // Columns are views of one buffer, so those of a clone can be made to count.
  let accesses = 0;
  const { subarray } = Float64Array.prototype;
  const counting = {
    get(target, key) {
      accesses++;
      return typeof target[key] === 'function'
        ? (key === 'subarray' ? subarray : target[key]).bind(target)
        : target[key];
    },
    set: (target, key, value) => ++accesses > 0 && Reflect.set(target, key, value),
  };
  const spy = vi.spyOn(Float64Array.prototype, 'subarray').mockImplementation(function (from, to) {
    return new Proxy(subarray.call(this, from, to), counting);
  });
  const live = warm.clone();
  spy.mockRestore();

  // The first bar of a clone fills its caches.
  live.add(barAt(bars, warmUp));
  accesses = 0;
  for (let i = 1; i <= 4; i++) live.add(barAt(bars, warmUp + i));
  return accesses / 4;
}

/** A small value for each option that can count many bars. They keep the order of their defaults, as some must. */
function shortCounts({ options }) {
  const counts = Object.entries(options).filter(([, { kind, max = Infinity }]) => kind === 'integer' && max > 10_000);
  const defaults = [...new Set(counts.map(([, spec]) => spec.default ?? 0))].sort((a, b) => a - b);
  return Object.fromEntries(counts.map(([key, spec]) => [key, 22 + 2 * defaults.indexOf(spec.default ?? 0)]));
}

describe.skipIf(isWithoutWasm)(
  'the work per bar grows at most with the logarithm of any option that counts bars',
  () => {
    test.each(byName)('%s', (_, definition) => {
      const short = shortCounts(definition.meta);
      const keys = Object.keys(short);
      const exemptions = definition.meta.exemptions?.filter(({ kind }) => kind === 'linearCost') ?? [];
      const needless = new Set(exemptions);

      for (const variant of keys.length ? variantsOf(definition) : []) {
        const workWithLong = (long) =>
          accessesPerBar(definition, {
            ...variant,
            ...short,
            ...Object.fromEntries(long.map((key) => [key, GROWTH * short[key]])),
          });
        const limit = ALLOWED * workWithLong([]);
        expect(limit).toBeGreaterThan(0);

        const applying = exemptions.filter((exemption) => appliesTo(exemption, definition, variant));
        const bound = keys.filter((key) => !applying.some(({ options }) => options.includes(key)));
        expect(workWithLong(bound), `${bound} with ${JSON.stringify(variant)}`).toBeLessThanOrEqual(limit);
        for (const exemption of applying) {
          if (needless.has(exemption) && workWithLong([...bound, ...exemption.options]) > limit)
            needless.delete(exemption);
        }
      }
      expect([...needless], 'exemptions that are not needed').toEqual([]);
    });
  },
);
