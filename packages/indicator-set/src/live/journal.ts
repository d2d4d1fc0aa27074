import type { Plan } from '../plan/plan.ts';
import type { Values } from '../plan/slots.ts';
import { stepMembers } from '../run/run-members.ts';
import type { Runner } from '../run/runner.ts';

/** Copying the members takes as long as some hundreds of bars, so it is done this rarely. */
const BARS_PER_COPY = 1024;

/**
 * The way back to before a bar on which a member threw. By then the members before it have taken that bar, and a
 * stream cannot give one back. So a set keeps an old copy of its members and the bars since, and runs those again.
 */
export class Journal {
  private readonly copies: Runner[];
  /** For each bar: 1 if it was new and 0 if it was a revision, then its inputs. */
  private readonly entries: number[] = [];
  private barsLeft: number;

  constructor(
    private readonly plan: Plan,
    runners: Runner[],
  ) {
    this.copies = runners.map((runner) => runner.clone());
    // A copy costs in proportion to the longest window, and the time per bar must not.
    this.barsLeft = Math.max(BARS_PER_COPY, plan.longestLookback);
  }

  get isFull(): boolean {
    return this.barsLeft === 0;
  }

  record(values: Values, isNew: boolean): void {
    const { entries } = this;
    const { fieldSlots } = this.plan;
    entries.push(isNew ? 1 : 0);
    for (let k = 0; k < fieldSlots.length; k++) entries.push(values[fieldSlots[k]]);
    this.barsLeft--;
  }

  /** The members as they were after the last recorded bar. */
  replay(): Runner[] {
    const { plan, entries } = this;
    const runners = this.copies.map((runner) => runner.clone());
    const values = plan.slots.newValues();
    for (let at = 0; at < entries.length; ) {
      const isNew = entries[at++] === 1;
      for (const slot of plan.fieldSlots) values[slot] = entries[at++];
      stepMembers(plan, runners, values, isNew);
    }
    return runners;
  }
}
