import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, constants, openSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import { basename, dirname, join } from 'node:path';
import { codeOf } from '@windrow/scan/internal';

// The operating system holds the lock, and frees it the moment that its process ends, however that comes about.
// A lock file with a process id or a heartbeat would outlive a killed run.

type Unlock = () => void;

/** On Linux and Windows, only one process at a time can listen under a name. Nothing is ever sent or read there. */
async function lockByName(path: string): Promise<Unlock> {
  const { dev, ino } = statSync(dirname(path), { bigint: true });
  const digest = createHash('sha256')
    .update(`${dev} ${ino} ${basename(path)}`)
    .digest('hex');
  const prefix = process.platform === 'win32' ? '\\\\.\\pipe\\' : '\0';
  const server = createServer((visitor) => visitor.destroy()).unref();
  await once(server.listen({ path: `${prefix}windrow-${digest}`, exclusive: true }), 'listening');
  return () => server.close();
}

/** The flag with which macOS and the BSDs lock a file as they open it. Node has no name for it. */
const O_EXLOCK = 0x20;

function lockByFile(path: string): Unlock {
  const lockFile = join(dirname(path), `.${basename(path)}.lock`);
  const descriptor = openSync(lockFile, constants.O_CREAT | constants.O_NONBLOCK | O_EXLOCK);
  return () => closeSync(descriptor);
}

/** Takes the lock of a file, which need not exist, and gives what frees it. Gives nothing if another run has it. */
export async function lock(path: string): Promise<Unlock | undefined> {
  try {
    return /darwin|bsd/.test(process.platform) ? lockByFile(path) : await lockByName(path);
  } catch (error) {
    if (['EADDRINUSE', 'EAGAIN'].includes(codeOf(error) ?? '')) return undefined;
    // A sandbox or a network drive may offer no lock. `StateFile` then notices a second writer when it saves.
    return () => {};
  }
}
