import { mapColumns } from '../input/read-columns.ts';
import { BATCH_LIMIT } from '../limits.ts';
import type { Columns } from '../types.ts';
import { filledValue, refuseToFill, type Schedule } from './schedule.ts';

/** The merged bars of the periods that open at `opens`, with a flat bar for each period that is absent between them. */
export function withFilledBars(merged: Columns, opens: readonly number[], schedule: Schedule): Columns {
  const absentAfter = (k: number) =>
    k + 1 < opens.length ? schedule.absentBetween(opens[k], opens[k + 1], BATCH_LIMIT) : [];

  // They are counted first, so that nothing is allocated for a call that is refused.
  let absent = 0;
  for (let k = 0; k < opens.length; k++) {
    for (const _ of absentAfter(k)) if (++absent > BATCH_LIMIT) refuseToFill(BATCH_LIMIT);
  }

  const filled = mapColumns(merged, () => new Float64Array(opens.length + absent));
  const fields = Object.keys(merged);
  let lastClose = NaN;
  for (let k = 0, at = 0; k < opens.length; k++) {
    for (const field of fields) filled[field][at] = merged[field][k];
    if (!Number.isNaN(merged.close[k])) lastClose = merged.close[k];
    at++;
    for (const period of absentAfter(k)) {
      for (const field of fields) filled[field][at] = filledValue(field, lastClose, merged[field][k]);
      filled.time[at++] = schedule.stampOf(period);
    }
  }
  return filled;
}
