import type { Node } from '../graph/line.ts';
import type { Step } from '../run/step.ts';
import { LANES } from './link.ts';
import { isElementwise, isRecursive } from './twins.ts';

/** A longer loop would gain nothing, and a WebAssembly function takes at most 1,000 arguments. */
export const MOST_STEPS = 40;

/**
 * The depth of a node is the number of times that its results must pass through memory on their way to an output.
 * Nodes of one depth do not wait for each other, and deeper ones run first.
 */
function depthsOf(steps: Step[], fuses: boolean): Map<Node, number> {
  const depths = new Map<Node, number>();
  for (let k = steps.length - 1; k >= 0; k--) {
    const { node } = steps[k];
    const depth = depths.get(node) ?? 0;
    depths.set(node, depth);
    for (const name of node.kernel.inputs) {
      const { column, lag } = node.inputs[name];
      const { writer } = column;
      if (!writer) continue;
      const isSameBar = lag === 0 && !node.history[name];
      const staysInRegister = fuses && isSameBar && isElementwise(writer) && isElementwise(node);
      depths.set(writer, Math.max(depths.get(writer) ?? 0, staysInRegister ? depth : depth + 1));
    }
  }
  return depths;
}

/**
 * The steps in an order in which they can run, with those that can work on the same bars at once together: independent
 * uses of one recursive kernel and, if they are to be fused, elementwise steps.
 */
export function sectionsOf(steps: Step[], fuses: boolean): Step[][] {
  if (!fuses && steps.filter(({ node }) => isRecursive(node)).length < 2) return steps.map((step) => [step]);
  const depths = depthsOf(steps, fuses);
  const depthOf = ({ node }: Step) => depths.get(node) ?? 0;

  function canJoin(section: Step[], step: Step): boolean {
    const [first] = section;
    if (depthOf(first) !== depthOf(step)) return false;
    if (isRecursive(step.node)) return step.node.kernel === first.node.kernel && section.length < LANES;
    return fuses && isElementwise(step.node) && isElementwise(first.node) && section.length < MOST_STEPS;
  }

  const sections: Step[][] = [];
  for (const step of [...steps].sort((a, b) => depthOf(b) - depthOf(a))) {
    const section = sections.find((each) => canJoin(each, step));
    if (section) section.push(step);
    else sections.push([step]);
  }
  return sections;
}
