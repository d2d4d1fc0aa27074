import { readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

// A draft is a file that is being written, and takes the place of its target once it is whole.

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const unfinished = new Set<string>();

/** A draft lies beside its target, since a rename is atomic only within one disk. */
const draftOf = (path: string, processId: number) => join(dirname(path), `.${basename(path)}.${processId}.tmp`);

/** Removes the drafts, and lets the signal end the process as it would have without this listener. */
function interrupt(signal: NodeJS.Signals): void {
  process.off(signal, interrupt);
  for (const draft of unfinished) rmSync(draft, { force: true });
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/** Lends `write` the path of a draft for a file. The draft is removed afterwards, or when a signal comes first. */
export async function withDraft(path: string, write: (draft: string) => Promise<void>): Promise<void> {
  // The listeners stay for good. Node drops a signal that has arrived if its listener is removed before it is handled.
  for (const signal of SIGNALS) if (!process.listeners(signal).includes(interrupt)) process.on(signal, interrupt);
  const draft = draftOf(path, process.pid);
  unfinished.add(draft);
  try {
    rmSync(draft, { force: true });
    await write(draft);
  } finally {
    rmSync(draft, { force: true });
    unfinished.delete(draft);
  }
}

/** Removes the drafts that killed runs have left. The caller must be sure that no other process is writing the file. */
export function removeDrafts(path: string): void {
  for (const entry of readdirSync(dirname(path))) {
    const draft = draftOf(path, Number(/\.(\d+)\.tmp$/.exec(entry)?.[1]));
    if (entry === basename(draft)) rmSync(draft, { force: true });
  }
}
