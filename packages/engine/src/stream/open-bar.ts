import { streamRunner } from '../run/allocate.ts';
import { copyState, newRunner, type Runner } from '../run/runner.ts';
import { runStep, runWarmBar } from '../run/step.ts';
import type { Setup } from '../setup.ts';
import { movedIfHot, oneBarOf } from './hot-streams.ts';

// What a stream does to its runner's memory around the open bar, which is at the cursor.

export type Value = number | Record<string, number>;

/** Computes the open bar once the warm-up is over. */
export function computeWarmBar({ row }: Setup, runner: Runner): Value {
  const { oneBar, outputs, cursor } = runner;
  if (oneBar) oneBar(runner.address, cursor);
  else runWarmBar(runner.steps, cursor, runner.bars);
  return row ? row(outputs, cursor) : outputs[0][cursor];
}

/** A stream's runner with the past of another, without the open bar. */
export function copyOf(runner: Runner): Runner {
  const copy = streamRunner(runner.plan, runner.bars);
  copyState(copy, runner);
  return copy;
}

/** An empty runner whose open bar is the one in the free place of another. */
export function freshRunnerWithNext({ plan, inputs, cursor }: Runner): Runner {
  const fresh = streamRunner(plan, 0);
  for (const [k, input] of fresh.inputs.entries()) input[fresh.cursor] = inputs[k][cursor + 1];
  return fresh;
}

/** Moves the open bar and its past from the end of the block to the front. Returns false if the past no longer fits. */
export function makeRoom(runner: Runner): boolean {
  const { plan, origin, block, bars } = runner;
  if (origin < plan.reach && origin <= bars + block) return false;
  // The block is short, so one move of all the columns is cheaper than one for each.
  runner.workspace.memory.copyWithin(0, block);
  runner.cursor = origin;
  return true;
}

/** After a block of a warm stream whose kernels all have twins: the runner to go on with, which is quicker if it is hot. */
export function runnerAfterBlock({ heat }: Setup, runner: Runner): Runner {
  const { plan, origin, block, cursor, bars } = runner;
  if (runner.oneBar || origin < plan.reach) return runner;
  runner.workload += block;
  const memory = movedIfHot(heat, runner.workspace.memory, block, runner.workload);
  if (!memory) return runner;
  const moved = newRunner(plan, origin, block, { memory });
  return Object.assign(moved, { cursor, bars, isWarm: true, oneBar: oneBarOf(heat, moved.steps, memory) });
}

/** Exchanges the open bar with the one in the free place after it, in every column. */
export function swapWithNext({ columns, cursor }: Runner): void {
  for (const column of columns) {
    const open = column[cursor];
    column[cursor] = column[cursor + 1];
    column[cursor + 1] = open;
  }
}

/** After a bar has failed and the columns are back as they were, rids the caches of it. */
export function recover(runner: Runner, openBarCounts: boolean): void {
  const { steps, cursor, bars } = runner;
  for (const step of steps) {
    const { keep, cache } = step.node.kernel;
    if (!keep) step.cache = cache?.(step.params);
    else if (openBarCounts) runStep(step, cursor, cursor + 1, bars);
  }
}
