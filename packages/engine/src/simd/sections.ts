import type { Node } from '../graph/kernel.ts';
import type { Step } from '../run/step.ts';

/** A longer loop would gain nothing, and a WebAssembly function takes at most 1,000 arguments. */
export const MOST_STEPS = 40;
const LANES = 8;

/** It has a twin that is neither recursive nor has an inner loop. */
export const isElementwise = ({ kernel }: Node): boolean => kernel.twin?.parts.length === 1;

/** It has a twin that is recursive. */
export const isRecursive = ({ kernel }: Node): boolean => Boolean(kernel.twin && kernel.state);

/**
 * The steps in an order in which they can run, with those that can work on the same bars at once together: independent
 * uses of one recursive kernel and, if they are to be fused, elementwise steps.
 */
export function sectionsOf(steps: Step[], fuses: boolean): Step[][] {
  // A node runs as late as it can, so that its results go straight to the next. Its depth counts the times that they
  // must pass through memory on the way to an output.
  const depths = new Map<Node | undefined, number>();
  const depthOf = (node?: Node) => depths.get(node) ?? 0;
  for (const { node } of [...steps].reverse()) {
    for (const [name, { column, lag }] of Object.entries(node.inputs)) {
      const { writer } = column;
      const isDirect = fuses && writer && isElementwise(writer) && isElementwise(node) && !lag && !node.history[name];
      depths.set(writer, Math.max(depthOf(writer), depthOf(node) + (isDirect ? 0 : 1)));
    }
  }

  const canJoin = ([{ node: first }, ...rest]: Step[], node: Node) =>
    depthOf(first) === depthOf(node) &&
    (isRecursive(node)
      ? node.kernel === first.kernel && rest.length + 1 < LANES
      : fuses && isElementwise(node) && isElementwise(first) && rest.length + 1 < MOST_STEPS);
  const sections: Step[][] = [];
  for (const step of [...steps].sort((a, b) => depthOf(b.node) - depthOf(a.node))) {
    const section = sections.find((each) => canJoin(each, step.node));
    if (section) section.push(step);
    else sections.push([step]);
  }
  return sections;
}
