import { messageOf } from '@windrow/scan/internal';

/** Whoever read the output has gone, as `head` does. That is no fault. */
export class ClosedPipe extends Error {}

/** The code of a system error, such as `ENOENT`. */
export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program is using it',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

/** A system error in plain words: "Cannot read prices.csv: it is a folder." */
export const cannot = (action: string, error: unknown): Error =>
  new Error(`Cannot ${action}: ${CAUSES[codeOf(error) ?? ''] ?? messageOf(error)}.`);
