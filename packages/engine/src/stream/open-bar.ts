import { streamRunner } from '../run/allocate.ts';
import { copyState, type Runner } from '../run/runner.ts';
import { runStep } from '../run/step.ts';

// What a stream does to its runner's memory around the open bar, which is at the cursor.

/** A stream's runner with the past of another, without the open bar. */
export function copyOf(runner: Runner): Runner {
  const copy = streamRunner(runner.plan, runner.bars);
  copyState(copy, runner);
  return copy;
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
