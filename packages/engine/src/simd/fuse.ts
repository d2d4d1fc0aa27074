import type { Line } from '../graph/line.ts';
import type { Runner } from '../run/runner.ts';
import type { Step } from '../run/step.ts';
import type { Compiled } from '../run/workspace.ts';
import type { Call } from './frames.ts';
import { link } from './link.ts';
import { MOST_STEPS, sectionsOf } from './sections.ts';
import { isElementwise, isRecursive } from './twins.ts';

/** The sections that make up each loop of a hot plan. */
export function loopsOf(steps: Step[]): Step[][][] {
  // In one loop, other steps use the time in which a recursion waits. A single one does better in pieces, if it can.
  const hasSeveralRecursions = steps.filter(({ node }) => isRecursive(node)).length > 1;
  const sharesLoop = ([step]: Step[]) =>
    isElementwise(step.node) || (isRecursive(step.node) && (hasSeveralRecursions || !step.forgets));

  const loops: Step[][][] = [];
  for (const section of sectionsOf(steps, true)) {
    const loop = loops.at(-1);
    const fits = loop && loop.flat().length + section.length <= MOST_STEPS;
    if (fits && sharesLoop(loop[0]) && sharesLoop(section)) loop.push(section);
    else loops.push([section]);
  }
  return loops;
}

/** A step as the linker takes it. Of its results, those in `needed` are stored. */
const callOf = ({ node, columns, params }: Step, needed: Line[]): Call => ({
  parts: node.kernel.twin?.parts ?? [],
  isRecursive: isRecursive(node),
  addresses: Object.fromEntries(Object.entries(columns).map(([name, view]) => [name, view.byteOffset])),
  params,
  unstored: Object.keys(node.own).filter((name) => !needed.some(({ column }) => column === node.own[name].column)),
});

/** One loop that does all these sections of a runner, unless the host refuses it. */
export function fuse({ steps, plan, workspace }: Runner, sections: Step[][]): Compiled | undefined {
  const calls = sections.map((section) => {
    const readElsewhere = steps.flatMap((step) => (section.includes(step) ? [] : Object.values(step.node.inputs)));
    return section.map((step) => callOf(step, [...plan.outputs, ...readElsewhere]));
  });
  return workspace.compile?.(link(calls));
}
