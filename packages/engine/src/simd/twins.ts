import type { Node } from '../graph/line.ts';
import type { Step } from '../run/step.ts';
import type { Compiled, Instantiate } from '../run/workspace.ts';

/** A step, or a copy of it that works `shift` bars further on in the same columns. */
export interface Use {
  step: Step;
  shift: number;
}

/** It has a twin that is neither recursive nor has an inner loop. */
export const isElementwise = ({ kernel }: Node): boolean => kernel.twin?.parts.length === 1;

/** It has a twin that is recursive. */
export const isRecursive = ({ kernel }: Node): boolean => kernel.twin !== undefined && kernel.state !== undefined;

/**
 * The first bar that a node's twin can do. One that reads no other bar may start too soon, as nothing reads what it
 * makes of that. Others wait out the warm-up and one more bar, at which a recursion without a warm-up is zeroed.
 */
export const firstSimdBar = ({ kernel, firstRunBar }: Node): number =>
  kernel.state || kernel.start || kernel.history ? firstRunBar + 1 : 0;

/** Some uses of one kernel, bound to the smallest of its ready modules that has a lane for each. */
export function bindTwin(uses: Use[], instantiate: Instantiate): Compiled | undefined {
  const { twin } = uses[0].step.node.kernel;
  const ready = twin?.modules.find((each) => each.uses >= uses.length);
  const run = ready && instantiate(ready.code);
  if (!twin || !ready || !run) return undefined;
  const args: number[] = [];
  for (let lane = 0; lane < ready.uses; lane++) {
    // Spare lanes repeat the last use, and write the same results to the same places.
    const { step, shift } = uses[Math.min(lane, uses.length - 1)];
    for (const name of twin.columns) args.push(step.columns[name].byteOffset + 8 * shift);
    for (const name of twin.params) args.push(step.params[name]);
  }
  return run.bind(undefined, ...args);
}
