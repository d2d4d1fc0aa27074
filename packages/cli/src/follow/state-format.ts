import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Snapshot } from '@windrow/engine';
import { messageOf, type Study, type Values } from '@windrow/scan/internal';
import type { Flags } from '../arguments/flags.ts';
import type { LiveState } from './live-run.ts';

/** Users keep these files for good. A change to their shape needs a new number here, and a migration in `decodeState`. */
const FORMAT = 1;

/** A gap is `null`. */
type StoredBar = Values<number | null> | null;

interface Stored {
  format: number;
  /** The flags that decide what the bars are. */
  flags: Record<string, string | null>;
  latest: StoredBar;
  merged: StoredBar;
  studies: { spec: string; name: string; inputs: Study['inputs']; snapshot: Snapshot }[];
}

const flagsOf = ({ resample, timeZone, reading }: Flags): Stored['flags'] => ({
  resample: resample ?? null,
  'time-zone': timeZone ?? null,
  symbol: reading.symbol ?? null,
});

const withSortedKeys = (_: string, value: unknown) =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** It covers the values and not their spelling, so a file that was only reformatted still loads. */
const checksumOf = (stored: object) =>
  createHash('sha256').update(JSON.stringify(stored, withSortedKeys)).digest('hex');

/** The text of a state file. */
export function encodeState({ streams, latest, merged }: LiveState, studies: readonly Study[], flags: Flags): string {
  const stored: Stored = {
    format: FORMAT,
    flags: flagsOf(flags),
    latest: latest ?? null,
    merged: merged ?? null,
    studies: studies.map(({ spec, name, inputs }, k) => ({ spec, name, inputs, snapshot: streams[k].snapshot() })),
  };
  return `${JSON.stringify({ ...stored, checksum: checksumOf(stored) })}\n`;
}

function parse(text: string): Stored {
  let parsed: Partial<Stored & { checksum: string }> | null;
  try {
    parsed = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    throw new Error(text.trim() ? 'is damaged: it is not JSON' : 'is empty');
  }
  const { checksum, ...stored } = parsed ?? {};
  if (typeof stored.format !== 'number') throw new Error('is not a state file of this command');
  if (stored.format !== FORMAT) throw new Error(`has format ${stored.format}, and this release reads ${FORMAT}`);
  if (checksum !== checksumOf(stored)) throw new Error('is damaged: its checksum does not match');
  return stored as Stored;
}

const barOf = (stored: StoredBar) =>
  stored ? Object.fromEntries(Object.entries(stored).map(([key, value]) => [key, value ?? Number.NaN])) : undefined;

/** The state in a file's text. An error's message says what the file is or has: "is empty". */
export function decodeState(text: string, studies: readonly Study[], flags: Flags): LiveState {
  const stored = parse(text);
  for (const [flag, value] of Object.entries(flagsOf(flags))) {
    const old = stored.flags[flag];
    if (old !== value) throw new Error(`was written ${old === null ? `without --${flag}` : `with --${flag} ${old}`}`);
  }
  const otherSpecs = new Error(`is for other specs: ${stored.studies.map(({ spec }) => spec).join(' ') || 'none'}`);
  if (stored.studies.length !== studies.length) throw otherSpecs;
  const streams = studies.map(({ name, indicator, options, inputs }) => {
    const old = stored.studies.find((study) => study.name === name);
    if (old?.snapshot.indicator !== indicator.meta.name || !isDeepStrictEqual(old.inputs, inputs)) throw otherSpecs;
    let stream: LiveState['streams'][number];
    try {
      stream = indicator.restore(old.snapshot);
    } catch (error) {
      throw new Error(`cannot be resumed (${messageOf(error)})`);
    }
    // Both have their defaults filled in, among them those of options added since the file was written.
    const [had, wanted] = [stream, indicator.stream(options)].map((each) => each.snapshot().options);
    if (isDeepStrictEqual(had, wanted)) return stream;
    throw had.gaps === wanted.gaps ? otherSpecs : new Error(`was written with --gaps ${had.gaps}`);
  });
  return { streams, latest: barOf(stored.latest), merged: barOf(stored.merged) };
}
