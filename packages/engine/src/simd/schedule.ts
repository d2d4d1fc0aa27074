import { largest } from '../graph/plan.ts';
import type { Group, Runner } from '../run/runner.ts';
import type { Step } from '../run/step.ts';
import type { Compiled, Instantiate } from '../run/workspace.ts';
import { fuse, loopsOf } from './fuse.ts';
import { inPieces } from './pieces.ts';
import { sectionsOf } from './sections.ts';
import { bindTwin, firstSimdBar, isElementwise, isRecursive } from './twins.ts';

/** With more uses of a recursion than this, eight lanes are quicker than pairs, though some are idle. */
const MOST_IN_PAIRS = 4;

/**
 * Linking takes milliseconds, so a runner gets faster code only as it shows that it will be used: general modules with
 * its thousandth bar, eight lanes for a sweep once it has run 20,000, and loops fused for it alone once it is hot.
 */
function tierOf(barsRun: number, barsToCome: number): Runner['tier'] {
  if (barsRun >= 1e6) return 'fused';
  if (barsRun >= 20_000) return 'lanes';
  return barsRun + barsToCome >= 1000 ? 'pairs' : 'javascript';
}

/** Before a call on `bars` bars, groups a runner's steps anew if it has reached another tier. */
export function schedule(runner: Runner, bars: number): void {
  const { instantiate } = runner.workspace;
  const tier = tierOf(runner.workload, bars);
  runner.workload += bars;
  if (!instantiate || tier === runner.tier) return;
  runner.tier = tier;
  runner.groups =
    tier === 'fused'
      ? fusedGroups(runner, instantiate)
      : generalGroups(runner, sectionsOf(runner.steps, false), instantiate);
}

const groupOf = (steps: Step[], simd: Compiled | undefined): Group => ({
  steps,
  simdFrom: largest(steps, ({ node }) => firstSimdBar(node)),
  simd,
});

/** Groups that run on general modules, which all runners share. */
function generalGroups({ block, tier }: Runner, sections: Step[][], instantiate: Instantiate): Group[] {
  const groups: Group[] = [];
  for (const section of sections) {
    const isRecursion = isRecursive(section[0].node);
    const widest = tier !== 'pairs' && section.length > MOST_IN_PAIRS ? section.length : 2;
    const width = isRecursion ? widest : 1;
    for (let k = 0; k < section.length; k += width) {
      const steps = section.slice(k, k + width);
      const uses = steps.map((step) => ({ step, shift: 0 }));
      const simd = bindTwin(uses, instantiate);
      const isLoneRecursion = simd && isRecursion && steps.length === 1;
      groups.push(groupOf(steps, isLoneRecursion ? inPieces(steps[0], block, simd, instantiate) : simd));
    }
  }
  return groups;
}

function fusedGroups(runner: Runner, instantiate: Instantiate): Group[] {
  return loopsOf(runner.steps).flatMap((sections) => {
    const steps = sections.flat();
    // Even one elementwise step gains from a loop that is made for its parameters.
    const simd = steps.length > 1 || isElementwise(steps[0].node) ? fuse(runner, sections) : undefined;
    return simd ? groupOf(steps, simd) : generalGroups(runner, sections, instantiate);
  });
}
