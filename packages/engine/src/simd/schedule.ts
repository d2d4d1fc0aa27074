import type { Line } from '../graph/line.ts';
import { largest } from '../graph/plan.ts';
import type { Runner } from '../run/runner.ts';
import { type Group, groupOf, type Step, settledAt } from '../run/step.ts';
import type { Compiled, Instantiate } from '../run/workspace.ts';
import { forgetful, inHalves } from './halves.ts';
import type { Call } from './lanes.ts';
import { link } from './link.ts';
import { isElementwise, isRecursive, MOST_STEPS, sectionsOf } from './sections.ts';

/** Compiling a fused loop takes milliseconds, which a plan repays only over millions of bars. */
const HOT = 1e6;

const barsRun = new WeakMap<Runner, number>();

/** Before a call on `bars` bars, regroups a runner's steps if it is new, or if it has just become hot. */
export function schedule(runner: Runner, bars: number): void {
  const { instantiate } = runner.workspace;
  const before = barsRun.get(runner) ?? 0;
  if (!instantiate || before === Infinity) return;
  const isHot = before >= HOT;
  if (isHot || !before) runner.groups = groupsOf(runner, instantiate, isHot);
  barsRun.set(runner, isHot ? Infinity : before + bars);
}

/** The sections that make up each loop. Until a plan is hot, each has a loop of its own. */
function loopsOf(steps: Step[], isHot: boolean): Step[][][] {
  // In one loop, other steps use the time in which a recursion waits. A single one does better in halves, if it can.
  const recursions = steps.filter(({ node }) => isRecursive(node));
  const fuses = ([step]: Step[]) =>
    isHot && (isElementwise(step.node) || (isRecursive(step.node) && (recursions.length > 1 || !forgetful.has(step))));
  const loops: Step[][][] = [];
  for (const section of sectionsOf(steps, isHot)) {
    const loop = loops.at(-1);
    if (loop && fuses(loop[0]) && fuses(section) && loop.flat().length + section.length <= MOST_STEPS)
      loop.push(section);
    else loops.push([section]);
  }
  return loops;
}

function groupsOf({ steps, plan, block }: Runner, instantiate: Instantiate, isHot: boolean): Group[] {
  function compile(sections: Call[][]): Compiled | undefined {
    const { code, args } = link(sections);
    try {
      return instantiate(code).bind(undefined, ...args);
    } catch {
      // Some browsers compile only small modules on their main thread.
      return undefined;
    }
  }

  function alone(step: Step): Group {
    const group = groupOf(step, instantiate);
    const paired = (shift: number) => compile([[callOf(step, []), callOf(step, [], shift)]]);
    return group.twin && isRecursive(step.node) ? { ...group, twin: inHalves(step, block, group.twin, paired) } : group;
  }

  function callsOf(section: Step[]): Call[] {
    const readElsewhere = steps.flatMap((step) => (section.includes(step) ? [] : Object.values(step.node.inputs)));
    return section.map((step) => callOf(step, [...plan.outputs, ...readElsewhere]));
  }

  return loopsOf(steps, isHot).flatMap((sections) => {
    const own = sections.flat();
    // Even one step gains from a loop that is made for its parameters.
    const twin = (own.length > 1 || (isHot && isElementwise(own[0].node))) && compile(sections.map(callsOf));
    return twin ? { steps: own, settled: largest(own, ({ node }) => settledAt(node)), twin } : own.map(alone);
  });
}

/** A step as the linker takes it, `shift` bars further on. Of its results, those in `needed` are stored. */
const callOf = ({ node, columns, params }: Step, needed: Line[], shift = 0): Call => ({
  parts: node.kernel.twin?.parts ?? [],
  isRecursive: isRecursive(node),
  addresses: Object.fromEntries(Object.entries(columns).map(([name, view]) => [name, view.byteOffset + 8 * shift])),
  params,
  unstored: Object.keys(node.own).filter((name) => !needed.some(({ column }) => column === node.own[name].column)),
});
