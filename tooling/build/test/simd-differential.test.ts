import { seededRandom } from '@windrow/testkit/random';
import { test } from 'vitest';
import { indicatorsOf, kernel } from './kernels.ts';
import { FORMULAS, randomBody } from './random-kernel.ts';
import { expectSameAsPlain, expectValidModules } from './same-bits.ts';

// The expected values are those of the same source, run as JavaScript. `SEED=2 KERNELS=500` looks further.
const [SEED, KERNELS] = [Number(process.env.SEED ?? 1), Number(process.env.KERNELS ?? 32)];

test.each(['bars', 'calls'])('random kernels with %s in the lanes give the bits of JavaScript', async (lanes) => {
  const random = seededRandom(SEED);
  const kernels = Array.from({ length: KERNELS }, () => kernel(randomBody(random, lanes), lanes));
  const { compiled, plain } = await indicatorsOf(kernels, FORMULAS);
  expectValidModules(KERNELS, () => {
    for (const [k, source] of kernels.entries())
      expectSameAsPlain(compiled[k], plain[k], source, { alsoHot: k % 4 === 0 });
  });
});
