import { largest, type Plan } from '../graph/plan.ts';
import type { Setup } from '../setup.ts';
import { schedule } from '../simd/schedule.ts';
import { lengthOf, newRunner, type Runner, restart } from './runner.ts';
import { plainWorkspace, simdWorkspace, type Workspace } from './workspace.ts';

// Where runners get their memory.

/** Bars per pass of a batch call. Long enough to hide the cost of starting a pass, short enough for the cache. */
const BLOCK = 8192;
/** Thirty-two megabytes, of which the host commits only what is touched. */
const SHARED_LENGTH = 2 ** 22;

let shared: Workspace | undefined;
let isSharedInUse = false;

const bestWorkspace = (length: number): Workspace => simdWorkspace(length) ?? plainWorkspace(length);

function sharedWorkspace(): Workspace {
  shared ??= bestWorkspace(SHARED_LENGTH);
  return shared;
}

/** Whether batch calls run on WebAssembly SIMD here. If not, they run in JavaScript and give the same bits. */
export const simdAvailable = (): boolean => sharedWorkspace().instantiate !== undefined;

/** A runner with memory of its own for a series of `bars` bars: it holds no longer a past, whatever the period. */
function ownRunner(plan: Plan, bars: number, leastBlock: number, workspace: (length: number) => Workspace): Runner {
  const deepestState = largest(plan.columns, ({ writer, name }) => writer?.kernel.state?.[name] ?? 0);
  const origin = Math.min(plan.reach, bars + deepestState);
  const block = leastBlock + Math.floor(origin / 4);
  return newRunner(plan, origin, block, workspace(lengthOf(plan, origin, block)));
}

/** A small runner for a stream that has seen `bars` bars. It is replaced by a larger one until it has the whole reach. */
export const streamRunner = (plan: Plan, bars: number): Runner => ownRunner(plan, 2 * bars + 256, 64, plainWorkspace);

export const fitsSharedMemory = (plan: Plan): boolean =>
  lengthOf(plan, plan.reach, BLOCK + plan.reach) <= SHARED_LENGTH;

/** Batch calls take turns in one workspace. One that does not fit, or is made from inside another, gets its own. */
function batchRunner(setup: Setup, bars: number): Runner {
  const { plan } = setup;
  if (isSharedInUse || !fitsSharedMemory(plan)) {
    return ownRunner(plan, bars, BLOCK, bars > BLOCK ? bestWorkspace : plainWorkspace);
  }
  setup.runner ??= newRunner(plan, plan.reach, BLOCK + plan.reach, sharedWorkspace());
  return setup.runner;
}

/** Lends out a runner for a series of `bars` bars. */
export function withRunner<Result>(setup: Setup, bars: number, work: (runner: Runner) => Result): Result {
  const runner = batchRunner(setup, bars);
  schedule(runner, bars);
  const wasInUse = isSharedInUse;
  isSharedInUse = true;
  try {
    return work(runner);
  } finally {
    isSharedInUse = wasInUse;
    restart(runner);
  }
}
