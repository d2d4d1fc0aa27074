import { refuse } from '@windrow/core-empty/internal';
import { FIELD_NAMES } from '../input/keys.ts';
import { requireChoice } from '../options.ts';

/** How bars are merged, by `resample` and by `mergeBars`. */
export interface MergingOptions<Kept extends string = string> {
  /** Each row is a trade, with a `close` or `price` and a `volume`. Trades of the same time all count. */
  trades?: boolean;
  /** Fields of your own to carry over. A merged bar has the last value of each. */
  keep?: readonly Kept[];
}

export function checkMergingOptions(caller: string, { trades, keep = [] }: MergingOptions): void {
  requireChoice(caller, 'trades', trades, [true, false]);
  if (!Array.isArray(keep)) refuse(caller, 'keep', 'a list of field names', keep);
  for (const name of keep) {
    const isOwn = typeof name === 'string' && !(name in {}) && !FIELD_NAMES.some((field) => field === name);
    if (!isOwn) refuse(caller, 'each name in keep', 'a field of your own', name);
  }
}
