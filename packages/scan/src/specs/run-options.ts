import type { Gaps } from '@windrow/engine';
import { resample } from '@windrow/ohlcv';
import { messageOf, UsageError } from './errors.ts';

/** What a missing value can do. */
export const GAPS: readonly Gaps[] = ['skip', 'fill', 'reset', 'throw'];

/** What holds for all the specs of a run. It is plain JSON, and each key is a flag of the command. */
export interface RunOptions {
  /** Paths of modules whose exported definitions join the catalogue. */
  import?: readonly string[];
  /** What a missing value does, in specs that do not say. */
  gaps?: Gaps;
  /** The IANA zone of the market's clock. The default is UTC. */
  timeZone?: string;
  /** Merges the bars into longer ones first, such as `'1h'`. */
  resample?: string;
}

const KEYS = ['import', 'gaps', 'timeZone', 'resample'] as const satisfies (keyof RunOptions)[];

/** The `RunOptions` among other options or flags, and nothing else. */
export const runOptionsOf = (options: RunOptions): RunOptions =>
  Object.fromEntries(KEYS.filter((key) => options[key] !== undefined).map((key) => [key, options[key]]));

/** Refuses options that no input could make good. */
export function checkOptions({ resample: interval, timeZone }: RunOptions): void {
  const noBars = { time: new Float64Array(), close: new Float64Array() };
  for (const [flag, options] of Object.entries({ '--resample': {}, '--time-zone': { timeZone } })) {
    try {
      resample(noBars, interval ?? '1d', options);
    } catch (error) {
      throw new UsageError(`${messageOf(error).replace('resample', flag)}.`);
    }
  }
}
