import { setTimeout as sleep } from 'node:timers/promises';
import type { ScanOptions } from '../options.ts';
import type { Screen } from '../screen/task.ts';
import type { Batch } from '../work/batches.ts';
import type { Deliver, Finished } from '../work/runner.ts';
import { parseAddress } from './address.ts';
import { Collector, Refusal } from './collector.ts';
import { JobBoard } from './job-board.ts';
import { jobFor } from './protocol.ts';

/** Milliseconds between looks at the queue. Asking, unlike listening for events, cannot miss anything. */
const PAUSE = 100;

/** Has the workers of a queue do the batches. */
export async function runOnQueue(
  batches: Batch[],
  { task }: Screen,
  { queue = '', wait = 10, import: modules = [] }: ScanOptions,
  deliver: Deliver,
): Promise<Finished> {
  const address = parseAddress(queue);
  const tickets = batches.map((batch, index) => ({ ...jobFor(batch, task, modules), batch, index, setbacks: 0 }));
  const board = await JobBoard.open(address, 1000 * wait);
  const collector = new Collector(board, tickets, deliver);
  const release = async () => {
    // Whatever cannot be removed now expires later.
    await collector.clear().catch(() => {});
    board.close();
  };
  try {
    await collector.post();
    let workerSeen = performance.now();
    for (await collector.collect(); collector.pending.size > 0; await collector.collect()) {
      if (await board.hasWorker()) workerSeen = performance.now();
      else if (performance.now() - workerSeen > 1000 * wait) {
        const command = `windrow worker --queue ${address.shown} --root FOLDER`;
        throw new Error(`The queue has had no worker for ${wait} s. Start one with "${command}", and scan again.`);
      }
      await sleep(PAUSE);
    }
  } catch (error) {
    if (error instanceof Refusal) await release();
    else board.close();
    throw error;
  }
  return { threads: 0, release };
}
