import { isObject, refuse } from '@windrow/core-empty/internal';
import { laterTime, readBar, readBlock, type Table, tableOf, timeKeyOf, timeOfUpdate } from '@windrow/engine/internal';
import { CALLER } from '../errors.ts';
import type { Plan } from '../plan/plan.ts';
import { TIME, type Values } from '../plan/slots.ts';
import { columnsFor, newColumn, refuseMissingTime } from '../run/columns.ts';
import { newRunner, type Row, runMembers, stepMembers } from '../run/run-members.ts';
import { outputsOf, type Runner } from '../run/runner.ts';
import { Journal } from './journal.ts';

/** All that a set's stream needs to go on. */
export interface SetState {
  runners: Runner[];
  /** The outputs at the latest bar, and at the one before. */
  latest: Values;
  previous: Values;
  /** The latest time so far, with the latest bar and without it. NaN until a bar has had one. */
  time: number;
  timeBefore: number;
}

const emptyState = ({ members, slots }: Plan): SetState => ({
  runners: members.map(newRunner),
  latest: slots.newValues(),
  previous: slots.newValues(),
  time: NaN,
  timeBefore: NaN,
});

/** The latest time in a table without its last bar. With no fields to write, `readBlock` only follows the times. */
function timeBeforeLast(table: Table, timeBeforeTable: number): number {
  const again = { ...table, latestTime: timeBeforeTable };
  readBlock(again, 0, table.length - 1, [], 0);
  return again.latestTime;
}

/** Where a set's stream stands in its series. Nothing in its state changes until every member has taken a bar. */
export class Position {
  /** The bar that is being taken, and a view of it for each field that is read. */
  private readonly values: Values;
  private readonly targets: Float64Array[];
  /** Only if a member may throw. */
  private journal: Journal | undefined;
  /** How many times it has been fed. */
  changes = 0;

  constructor(
    readonly plan: Plan,
    readonly state = emptyState(plan),
  ) {
    if (plan.members.some(({ mayThrow }) => mayThrow)) this.journal = new Journal(plan);
    this.values = plan.slots.newValues();
    this.targets = plan.fieldSlots.map((slot) => this.values.subarray(slot));
  }

  update(bar: unknown): Row | undefined {
    const time = timeOfUpdate(CALLER, bar);
    return time < this.state.time ? undefined : this.take(bar, time !== this.state.time);
  }

  /** Adds or replaces a bar. */
  take(bar: unknown, isNew: boolean): Row {
    const { plan, state, values } = this;
    readBar(plan, bar, this.targets, 0);
    const timeBefore = isNew ? state.time : state.timeBefore;
    const key = isObject(bar) && timeKeyOf(bar);
    const hasTwoTimes = !Number.isNaN(state.timeBefore);
    const time = key ? laterTime(plan, timeBefore, key === 'time' ? bar.time : bar[key], key, hasTwoTimes) : timeBefore;
    if (plan.usesCalendar) {
      if (!Number.isFinite(values[TIME])) refuseMissingTime('time');
      // Another time could lie in another period, or outside the session.
      if (!isNew && time !== state.time && !Number.isNaN(state.time)) {
        refuse(CALLER, 'time', `that of the latest bar, ${state.time}, for replace`, time, RangeError);
      }
    }

    const runners = this.runners();
    const row = this.journal ? this.journal.step(runners, values, isNew) : stepMembers(plan, runners, values, isNew);

    const { latest, previous } = state;
    if (isNew) {
      // The older of the two arrays is used again.
      state.previous = latest;
      state.latest = previous;
    }
    for (let slot = 0; slot < values.length; slot++) state.latest[slot] = values[slot];
    state.timeBefore = timeBefore;
    state.time = time;
    return row;
  }

  /** The work is done on copies of the runners. The last bar is taken on its own, so that it can be revised. */
  addAll(bars: unknown): unknown {
    const { plan, state, values } = this;
    const table = tableOf(plan, bars);
    table.latestTime = state.time;
    const columns = columnsFor(plan, table, newColumn);
    const last = table.length - 1;
    if (last < 0) return outputsOf(plan.members, columns);

    const runners = this.runners().map((runner) => runner.clone());
    const allButLast = columns.map((column) => column.subarray(0, last));
    runMembers(plan, allButLast, last, runners);
    for (const slot of plan.fieldSlots) values[slot] = columns[slot][last];
    stepMembers(plan, runners, values, true);

    for (const slot of plan.outputSlots) {
      state.previous[slot] = last ? columns[slot][last - 1] : state.latest[slot];
      state.latest[slot] = values[slot];
      columns[slot][last] = values[slot];
    }
    state.runners = runners;
    state.timeBefore = timeBeforeLast(table, state.time);
    state.time = table.latestTime;
    this.journal &&= new Journal(plan);
    return outputsOf(plan.members, columns);
  }

  /** The runners as they were after the latest bar. */
  runners(): Runner[] {
    if (this.journal) this.state.runners = this.journal.restored(this.state.runners);
    return this.state.runners;
  }

  clone(): Position {
    const { latest, previous } = this.state;
    const runners = this.runners().map((runner) => runner.clone());
    return new Position(this.plan, { ...this.state, runners, latest: latest.slice(), previous: previous.slice() });
  }
}
