import type { Line } from '../graph/line.ts';
import type { Plan } from '../graph/plan.ts';
import { bindStep, type Group, groupOf, runStep, type Step } from './step.ts';
import type { Workspace } from './workspace.ts';

/**
 * A plan bound to memory, with a position in the series. Each column has `origin` past bars, then room for a block, so
 * that one index means one bar in all of them. Those past bars are the whole state. Computing does not move the
 * position, so a bar is revised by writing its inputs and computing again.
 */
export interface Runner {
  plan: Plan;
  memory: Float64Array;
  origin: number;
  block: number;
  /** The index of the next bar. */
  cursor: number;
  /** How many bars have counted so far. */
  bars: number;
  /** Every step has run since its warm-up ended, and has its cache. */
  isSettled: boolean;
  columns: Float64Array[];
  inputs: Float64Array[];
  outputs: Float64Array[];
  groups: Group[];
  steps: Step[];
  workspace: Workspace;
}

/** A SIMD twin works in steps of eight bars, so it may read and write up to seven past the end of a block. */
const strideOf = (origin: number, block: number) => (origin + block + 15) & ~7;

/** Where the `k`th column starts: after room for lagged views to start in, with its block on a cache line. */
const startOf = (k: number, origin: number, block: number) =>
  ((2 * origin + 7) & ~7) - origin + k * strideOf(origin, block);

/** The numbers of memory that a runner takes. */
export const lengthOf = (plan: Plan, origin: number, block: number): number =>
  startOf(plan.columns.length, origin, block);

export function newRunner(plan: Plan, origin: number, block: number, workspace: Workspace): Runner {
  const memory = new Float64Array(workspace.buffer);
  const viewAt = (start: number) => memory.subarray(start, start + origin + block + 1);
  const columns = plan.columns.map((_, k) => viewAt(startOf(k, origin, block)));
  const view = ({ column, lag }: Line) => {
    const own = columns[plan.columns.indexOf(column)];
    // A lag beyond the past that is held is never read: the series is too short.
    return lag ? viewAt(own.byteOffset / 8 - Math.min(lag, origin)) : own;
  };
  const steps = plan.nodes.map((node) => bindStep(node, view));
  return {
    plan,
    memory,
    origin,
    block,
    cursor: origin,
    bars: 0,
    isSettled: false,
    columns,
    inputs: plan.inputs.map(view),
    outputs: plan.outputs.map(view),
    groups: steps.map((step) => groupOf(step, workspace.instantiate)),
    steps,
    workspace,
  };
}

/** Computes the `count` bars at the cursor from their inputs. */
export function compute(runner: Runner, count: number): void {
  const { cursor, bars } = runner;
  const end = cursor + count;
  runner.isSettled = bars >= runner.plan.settled;
  for (const { steps, settled, twin } of runner.groups) {
    const split = twin ? Math.min(end, cursor + Math.max(0, settled - bars)) : end;
    if (split > cursor) for (const step of steps) runStep(step, cursor, split, bars);
    if (split < end) twin?.(split, end);
  }
}

/** Goes back to before the first bar. */
export function restart(runner: Runner): void {
  runner.bars = 0;
  runner.isSettled = false;
  for (const step of runner.steps) step.cache = undefined;
}

/** Puts the past of a runner of the same plan, as of `ahead` bars beyond its cursor, at the front of the columns. */
export function takePast(runner: Runner, source: Runner, ahead = 0): Runner {
  const { origin, plan } = runner;
  const end = source.cursor + ahead;
  runner.columns.forEach((column, k) => {
    const past = Math.min(plan.columns[k].past, origin, end);
    // The bar at the cursor comes too, as it may have been read already.
    if (past) column.set(source.columns[k].subarray(end - past, end + 1), origin - past);
  });
  runner.bars = source.bars + ahead;
  runner.cursor = origin;
  return runner;
}
