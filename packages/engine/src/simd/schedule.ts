import type { Node } from '../graph/kernel.ts';
import type { Line } from '../graph/line.ts';
import { largest } from '../graph/plan.ts';
import type { Runner } from '../run/runner.ts';
import { type Group, groupOf, type Step, settledAt } from '../run/step.ts';
import type { Instantiate } from '../run/workspace.ts';
import { inHalves } from './halves.ts';
import type { Call } from './lanes.ts';
import { link } from './link.ts';

/** A longer loop would gain nothing, and a WebAssembly function takes at most 1,000 arguments. */
const MOST_STEPS = 40;
const LANES = 8;

const isElementwise = ({ kernel }: Node) => kernel.twin?.parts.length === 1;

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

/**
 * Independent uses of one recursive kernel always share the lanes of a loop. In a hot plan, all neighbouring steps that
 * have twins are fused into one loop.
 */
function groupsOf({ steps, plan, block }: Runner, instantiate: Instantiate, isHot: boolean): Group[] {
  const runs: Step[][][] = [];
  for (const section of sectionsOf(steps, isHot)) {
    const run = runs.at(-1)?.flat() ?? [];
    const joins = isHot && run[0]?.node.kernel.twin && section[0].node.kernel.twin;
    if (joins && run.length + section.length <= MOST_STEPS) runs[runs.length - 1].push(section);
    else runs.push([section]);
  }

  const compile = (sections: Call[][]) => {
    const { code, args } = link(sections);
    return instantiate(code).bind(undefined, ...args);
  };
  return runs.map((sections): Group => {
    const own = sections.flat();
    const { twin, state } = own[0].node.kernel;
    if (own.length === 1 && (!twin || state || !isHot)) {
      const alone = groupOf(own[0], instantiate);
      const paired = (shift: number) => compile([[callOf(own[0], []), callOf(own[0], [], shift)]]);
      return alone.twin && state ? { ...alone, twin: inHalves(own[0], block, alone.twin, paired) } : alone;
    }
    const calls = sections.map((section) => {
      const readElsewhere = steps.flatMap((step) => (section.includes(step) ? [] : Object.values(step.node.inputs)));
      return section.map((step) => callOf(step, [...plan.outputs, ...readElsewhere]));
    });
    return { steps: own, settled: largest(own, ({ node }) => settledAt(node)), twin: compile(calls) };
  });
}

/** The steps in an order in which they can run, with those that can work on the same bars at once together. */
function sectionsOf(steps: Step[], isHot: boolean): Step[][] {
  // A node runs as late as it can, so that its results go straight to the next. Its depth counts the times that they
  // must pass through memory on the way to an output.
  const depths = new Map<Node | undefined, number>();
  const depthOf = (node?: Node) => depths.get(node) ?? 0;
  for (const { node } of [...steps].reverse()) {
    for (const [name, { column, lag }] of Object.entries(node.inputs)) {
      const { writer } = column;
      const isDirect = writer && isElementwise(writer) && isElementwise(node) && !lag && !node.history[name];
      depths.set(writer, Math.max(depthOf(writer), depthOf(node) + (isHot && isDirect ? 0 : 1)));
    }
  }

  const canJoin = ([{ node: first }, ...rest]: Step[], node: Node) =>
    depthOf(first) === depthOf(node) &&
    (isElementwise(node)
      ? isHot && isElementwise(first) && rest.length + 1 < MOST_STEPS
      : node.kernel === first.kernel && node.kernel.twin && node.kernel.state && rest.length + 1 < LANES);
  const sections: Step[][] = [];
  for (const step of [...steps].sort((a, b) => depthOf(b.node) - depthOf(a.node))) {
    const section = sections.find((each) => canJoin(each, step.node));
    if (section) section.push(step);
    else sections.push([step]);
  }
  return sections;
}

/** A step as the linker takes it, `shift` bars further on. Of its results, those in `needed` are stored. */
const callOf = ({ node, columns, params }: Step, needed: Line[], shift = 0): Call => ({
  parts: node.kernel.twin?.parts ?? [],
  isRecursive: Boolean(node.kernel.state),
  addresses: Object.fromEntries(Object.entries(columns).map(([name, view]) => [name, view.byteOffset + 8 * shift])),
  params,
  unstored: Object.keys(node.own).filter((name) => !needed.some(({ column }) => column === node.own[name].column)),
});
