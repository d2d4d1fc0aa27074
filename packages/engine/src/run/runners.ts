import { largest, type Plan } from '../graph/plan.ts';
import type { Setup } from '../setup.ts';
import { lengthOf, newRunner, type Runner, restart } from './runner.ts';
import { fastWorkspace, plainWorkspace, type Workspace } from './workspace.ts';

// Where runners get their memory.

/** Bars per pass of a batch call. Long enough to hide the cost of starting a pass, short enough for the cache. */
const BLOCK = 8192;
/** Thirty-two megabytes, of which the host commits only what is touched. */
const SHARED_LENGTH = 2 ** 22;

let shared: Workspace | undefined;
let isBusy = false;

function sharedWorkspace(): Workspace {
  shared ??= fastWorkspace(SHARED_LENGTH);
  return shared;
}

/** Whether batch calls run on WebAssembly SIMD here. If not, they run in JavaScript and give the same bits. */
export const simdAvailable = (): boolean => Boolean(sharedWorkspace().scan);

/** A runner with memory of its own for a series of `bars` bars: it holds no longer a past, whatever the period. */
function ownRunner(plan: Plan, bars: number, leastBlock: number, workspace: typeof plainWorkspace) {
  const state = largest(plan.columns, ({ writer, name }) => writer?.kernel.state?.[name] ?? 0);
  const origin = Math.min(plan.reach, bars + state);
  const block = leastBlock + (origin >> 2);
  return newRunner(plan, origin, block, workspace(lengthOf(plan, origin, block)));
}

/** A small runner for a stream that has seen `bars` bars. It is replaced by a larger one until it has the whole reach. */
export const streamRunner = (plan: Plan, bars: number): Runner => ownRunner(plan, 2 * bars + 256, 64, plainWorkspace);

/** Batch calls take turns in one workspace. One that does not fit, or is made from inside another, gets its own. */
export function withRunner(setup: Setup, bars: number, work: (runner: Runner) => void): void {
  const { plan } = setup;
  const block = BLOCK + plan.reach;
  const wasBusy = isBusy;
  let runner: Runner;
  if (isBusy || lengthOf(plan, plan.reach, block) > SHARED_LENGTH) {
    runner = ownRunner(plan, bars, BLOCK, bars > BLOCK ? fastWorkspace : plainWorkspace);
  } else runner = setup.runner ??= newRunner(plan, plan.reach, block, sharedWorkspace());
  plan.schedule?.(runner, bars);
  restart(runner);
  isBusy = true;
  try {
    work(runner);
  } finally {
    isBusy = wasBusy;
  }
}
