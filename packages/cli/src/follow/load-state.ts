import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cannot, codeOf, messageOf, type Study } from '@windrow/scan/internal';
import type { Flags } from '../arguments/flags.ts';
import { targetOf } from '../output/targets.ts';
import { draftOf } from '../output/write-atomically.ts';
import { freshState, type LiveState } from './live-run.ts';
import { decodeState } from './state-format.ts';

function hasEnded(processId: number): boolean {
  try {
    return !process.kill(processId, 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** A run that is killed while it saves leaves its draft behind. */
function removeDeadDrafts(name: string): void {
  const { path } = targetOf(name);
  for (const entry of readdirSync(dirname(path))) {
    const processId = Number(/\.(\d+)\.tmp$/.exec(entry)?.[1]);
    const draft = join(dirname(path), entry);
    if (draft === draftOf(path, processId) && hasEnded(processId)) rmSync(draft, { force: true });
  }
}

/** The state in the file of `--state`, or a fresh one if there is no file yet. A file that is refused stays as it is. */
export function loadState(path: string, studies: readonly Study[], flags: Flags): LiveState {
  let text: string;
  try {
    removeDeadDrafts(path);
    text = readFileSync(path, 'utf8');
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return freshState(studies);
    throw cannot(`read ${path}`, error);
  }
  try {
    return decodeState(text, studies, flags);
  } catch (error) {
    throw new Error(`${path} ${messageOf(error)}. It is unchanged; to start afresh, name another file with --state.`);
  }
}
