import { createHash } from 'node:crypto';

const withSortedKeys = (_: string, value: unknown) =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** SHA-256 of compact JSON with sorted keys. It covers values and not their spelling, so a reformatted file still loads. */
export const checksumOf = (stored: object): string =>
  createHash('sha256').update(JSON.stringify(stored, withSortedKeys)).digest('hex');
