import { expectSameBits } from '@windrow/testkit/compare';
import { seededRandom } from '@windrow/testkit/random';
import { expect, vi } from 'vitest';

/** Few distinct values, so that ties, zeros of both signs, 0/0 and roots of negatives are common. */
function barsOf(length) {
  const random = seededRandom(1);
  const value = () => (random() < 0.6 ? [0, -0, 1, -1, 2, 0.5][Math.floor(6 * random())] : 20 * random() - 10);
  return { high: Float64Array.from({ length }, value), low: Float64Array.from({ length }, value) };
}

const BARS = barsOf(1003);
const LONG = barsOf(2 ** 17);

/** The compiled indicator gives the bits of the plain one: at first and, if asked, after a million bars have fused its loops. */
export function expectSameAsPlain(compiled, plain, label, { alsoHot }) {
  const expected = plain(BARS);
  const compare = () => {
    for (const [name, got] of Object.entries(compiled(BARS))) expectSameBits(got, expected[name], `${label}\n${name}`);
  };
  compare();
  if (!alsoHot) return;
  const out = compiled(LONG);
  for (let k = 0; k < 8; k++) compiled(LONG, { out });
  compare();
}

/** The engine falls back on JavaScript if a module is refused, which would pass any comparison. */
export function expectValidModules(atLeast, work) {
  const { Module } = WebAssembly;
  const verdicts = [];
  const spy = vi.spyOn(WebAssembly, 'Module').mockImplementation(
    class {
      constructor(bytes) {
        verdicts.push(WebAssembly.validate(bytes));
        // biome-ignore lint/correctness/noConstructorReturn: it stands in for the real constructor
        return new Module(bytes);
      }
    },
  );
  try {
    work();
  } finally {
    spy.mockRestore();
  }
  expect(verdicts).not.toContain(false);
  expect(verdicts.length).toBeGreaterThanOrEqual(atLeast);
}
