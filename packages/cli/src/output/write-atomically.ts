import { rmSync } from 'node:fs';
import { open, rename, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { cannot } from '@windrow/scan/internal';
import type { Chunk } from './console.ts';
import { targetOf } from './targets.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Where a process drafts a file: beside it, since a rename is atomic only within one disk. */
export const draftOf = (path: string, processId: number): string =>
  join(dirname(path), `.${basename(path)}.${processId}.tmp`);

async function replace(path: string, chunks: Iterable<Chunk> | AsyncIterable<Chunk>, mode?: number): Promise<void> {
  const draft = draftOf(path, process.pid);
  const discard = () => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    rmSync(draft, { force: true });
  };
  const interrupt = (signal: NodeJS.Signals) => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    rmSync(draft, { force: true });
    const file = await open(draft, 'wx', mode);
    try {
      if (mode !== undefined) await file.chmod(mode);
      await writeFile(file, chunks);
      await file.datasync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } finally {
    discard();
  }
}

/** Writes a file whole or not at all, and keeps its permissions. A device or a pipe is written in place. */
export async function writeAtomically(name: string, chunks: Iterable<Chunk> | AsyncIterable<Chunk>): Promise<void> {
  try {
    const { path, stats, isStream } = targetOf(name);
    if (isStream) await writeFile(path, chunks, { flag: 'a' });
    else await replace(path, chunks, stats && stats.mode & 0o777);
  } catch (error) {
    // A fault in making the chunks is no fault of the file.
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw cannot(`write ${name}`, error);
  }
}
