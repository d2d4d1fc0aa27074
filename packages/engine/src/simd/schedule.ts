import { largest } from '../graph/plan.ts';
import type { Group, Runner } from '../run/runner.ts';
import type { Step } from '../run/step.ts';
import type { Compiled, Instantiate } from '../run/workspace.ts';
import { fuse, loopsOf } from './fuse.ts';
import { inHalves } from './halves.ts';
import { sectionsOf } from './sections.ts';
import { bindTwin, firstSimdBar, isElementwise, isRecursive } from './twins.ts';

/** A runner is hot after this many bars. Linking a fused loop takes milliseconds, which fewer would not repay. */
const HOT = 1e6;

/** With more uses of a recursion than this, its widest module is quicker than pairs, though some lanes are idle. */
const MOST_IN_PAIRS = 4;

/** Before a call on `bars` bars, puts a runner's steps into SIMD groups if it is new, and again once it is hot. */
export function schedule(runner: Runner, bars: number): void {
  const { instantiate } = runner.workspace;
  if (!instantiate || runner.isFused) return;
  if (runner.workload >= HOT) {
    runner.groups = fusedGroups(runner, instantiate);
    runner.isFused = true;
  } else if (runner.workload === 0) {
    runner.groups = readyGroups(sectionsOf(runner.steps, false), runner.block, instantiate);
  }
  runner.workload += bars;
}

const groupOf = (steps: Step[], simd: Compiled | undefined): Group => ({
  steps,
  simdFrom: largest(steps, ({ node }) => firstSimdBar(node)),
  simd,
});

/** Groups that run on the modules that the build made, so that nothing has to be linked. */
function readyGroups(sections: Step[][], block: number, instantiate: Instantiate): Group[] {
  const groups: Group[] = [];
  for (const section of sections) {
    const isRecursion = isRecursive(section[0].node);
    const widest = section.length > MOST_IN_PAIRS ? section.length : 2;
    const width = isRecursion ? widest : 1;
    for (let k = 0; k < section.length; k += width) {
      const steps = section.slice(k, k + width);
      const uses = steps.map((step) => ({ step, shift: 0 }));
      const simd = bindTwin(uses, instantiate);
      const isLoneRecursion = simd && isRecursion && steps.length === 1;
      groups.push(groupOf(steps, isLoneRecursion ? inHalves(steps[0], block, simd, instantiate) : simd));
    }
  }
  return groups;
}

function fusedGroups(runner: Runner, instantiate: Instantiate): Group[] {
  return loopsOf(runner.steps).flatMap((sections) => {
    const steps = sections.flat();
    // Even one elementwise step gains from a loop that is made for its parameters.
    const simd = steps.length > 1 || isElementwise(steps[0].node) ? fuse(runner, sections, instantiate) : undefined;
    return simd ? groupOf(steps, simd) : readyGroups(sections, runner.block, instantiate);
  });
}
