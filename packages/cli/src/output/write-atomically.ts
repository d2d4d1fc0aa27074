import { type FileHandle, open, rename, writeFile } from 'node:fs/promises';
import { cannot, codeOf } from '@windrow/scan/internal';
import type { Chunk } from './console.ts';
import { withDraft } from './drafts.ts';
import { targetOf } from './targets.ts';

type Chunks = Iterable<Chunk> | AsyncIterable<Chunk>;

/** Windows refuses a rename with these while a virus scanner or an indexer has the file open. */
const PASSING_FAULTS = ['EPERM', 'EACCES', 'EBUSY'];

/** The waits between tries add up to two and a half seconds. */
const LONGEST_WAIT = 1280;

async function renamePatiently(from: string, to: string): Promise<void> {
  for (let wait = 10; ; wait *= 2) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (wait > LONGEST_WAIT || !PASSING_FAULTS.includes(codeOf(error) ?? '')) throw error;
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
  }
}

/** Makes each chunk while the system is writing the one before. */
async function writeAll(file: FileHandle, chunks: Chunks): Promise<void> {
  let writing = Promise.resolve();
  for await (const chunk of chunks) {
    await writing;
    writing = file.writeFile(chunk);
    // A failure is reported by the next `await`, and must not count as unhandled before that.
    writing.catch(() => {});
  }
  await writing;
}

const replace = (path: string, chunks: Chunks, mode?: number) =>
  withDraft(path, async (draft) => {
    const file = await open(draft, 'wx', mode);
    try {
      if (mode !== undefined) await file.chmod(mode);
      await writeAll(file, chunks);
      await file.datasync();
    } finally {
      await file.close();
    }
    await renamePatiently(draft, path);
  });

/** Writes a file whole or not at all, and keeps its permissions. A device or a pipe is written in place. */
export async function writeAtomically(name: string, chunks: Chunks): Promise<void> {
  try {
    const { path, stats, isStream } = targetOf(name);
    if (isStream) await writeFile(path, chunks, { flag: 'a' });
    else await replace(path, chunks, stats && Number(stats.mode) & 0o777);
  } catch (error) {
    // A fault in making the chunks is no fault of the file.
    const isOfSystem = error instanceof Error && 'syscall' in error;
    throw isOfSystem ? cannot(`write ${name}`, error) : error;
  }
}
