import { isObject } from '@windrow/core-empty/internal';
import { readBar, timeOfUpdate } from '../input/read-bar.ts';
import { timeKeyOf } from '../input/read-time.ts';
import { type Result, Results } from '../input/results.ts';
import { tableOf } from '../input/table.ts';
import { laterTime } from '../input/time-order.ts';
import { streamRunner, withRunner } from '../run/allocate.ts';
import { feed } from '../run/feed.ts';
import { fillGap, refuseGap } from '../run/gaps.ts';
import { compute, copyState } from '../run/runner.ts';
import type { Setup } from '../setup.ts';
import { copyOf, makeRoom, recover, swapWithNext } from './open-bar.ts';

export type Value = number | Record<string, number>;

/** The latest bar of a stream, which `replace` would revise. Its inputs are NaN if it is a gap. */
export interface Latest {
  timeBefore: number;
  time: number;
  inputs: number[];
}

/**
 * Where a stream stands in its series. The latest bar stays open, at the runner's cursor, until the next is added. On an
 * empty stream it is a gap. A new bar is read into the free place after it, so that a refused one changes nothing.
 */
export class Position {
  /** The latest time so far, with the open bar and without it. */
  time = NaN;
  private timeBefore = NaN;
  /** The open bar is no gap. */
  private counts = false;
  /** `add` may take its short way while the cursor stays below this. */
  private quickUntil = 0;
  /** Where bars have their time if not under `time`. It is looked for once, in the first bar. */
  private timeKey: string | undefined;
  private revision = 0;

  constructor(
    readonly setup: Setup,
    public runner = streamRunner(setup.plan, 0),
    latest?: Latest,
  ) {
    if (latest) this.reopen(latest);
  }

  add(bar: unknown): Value {
    const { runner } = this;
    // The usual case: a plain price after a whole bar, with room for it.
    if (runner.cursor < this.quickUntil && Number.isFinite(bar)) {
      runner.inputs[0][runner.cursor + 1] = bar as number;
      const value = this.advance(true);
      this.timeBefore = this.time;
      return value;
    }
    return this.take(bar, true);
  }

  update(bar: unknown): Value | undefined {
    const time = timeOfUpdate(this.setup.name, bar);
    // This bar's time must count, whichever key the first bar had.
    this.timeKey = undefined;
    return time < this.time ? undefined : this.take(bar, time !== this.time);
  }

  /** Adds or replaces any bar. */
  take(bar: unknown, isNew: boolean): Value {
    const { setup } = this;
    if (this.runner.cursor === this.runner.origin + this.runner.block) this.moveToFront();
    const isWhole = readBar(setup, bar, this.runner.inputs, this.runner.cursor + 1);
    if (!isWhole && setup.gaps === 'throw') refuseGap(setup.name);
    const timeBefore = isNew ? this.time : this.timeBefore;
    const time = isObject(bar) ? this.timeWith(bar, timeBefore) : timeBefore;

    let value: Value;
    if (isNew && this.counts) value = this.advance(isWhole);
    else if (isNew && this.willReset && this.runner.bars > 0) value = this.startAfresh(isWhole);
    else value = this.overwrite(isWhole);
    this.timeBefore = timeBefore;
    this.time = time;
    return value;
  }

  addAll(bars: unknown, options: unknown): Result {
    const { setup } = this;
    const table = tableOf(setup, bars);
    const { length } = table;
    const results = new Results(table, bars);
    const result = results.add(setup.outputNames, options);
    if (length === 0) return result;
    table.latestTime = this.time;

    // The work is done on a copy, which the stream adopts just short of the last bar, once that too has passed.
    withRunner(setup, this.runner.bars + 1 + length, (runner) => {
      if (!this.willReset) copyState(runner, this.runner, this.counts ? 1 : 0);
      feed(setup, runner, table, results.arrays, 0, length - 1);
      const adopted = copyOf(runner);
      const timeBefore = table.latestTime;
      feed(setup, runner, table, results.arrays, length - 1, length);
      this.runner = adopted;
      this.reopen({ timeBefore, time: table.latestTime, inputs: runner.inputs.map((input) => input[runner.origin]) });
    });
    return result;
  }

  get value(): Value {
    const { outputs, cursor, bars, plan } = this.runner;
    const values = outputs.map((output, k) => [this.counts && bars >= plan.outputs[k].start ? output[cursor] : NaN]);
    return this.setup.row?.(values, 0) ?? values[0][0];
  }

  get ready(): boolean {
    const counted = this.runner.bars + (this.counts ? 1 : 0);
    return !this.willReset && counted > this.setup.plan.lookback;
  }

  get latest(): Latest {
    const { inputs, cursor } = this.runner;
    const { timeBefore, time, counts } = this;
    return { timeBefore, time, inputs: inputs.map((input) => (counts ? input[cursor] : NaN)) };
  }

  clone(): Position {
    return new Position(this.setup, copyOf(this.runner), this.latest);
  }

  /** A small whole number that differs from the last one. */
  nextRevision(): number {
    this.revision = (this.revision + 1) % 2 ** 30;
    return this.revision;
  }

  /** The open bar is a gap that will wipe the past, unless it is replaced first. */
  private get willReset(): boolean {
    return !this.counts && this.setup.gaps === 'reset';
  }

  private timeWith(bar: Record<string, unknown>, before: number): number {
    if (bar.time !== undefined) return laterTime(this.setup, before, bar.time, 'time', false);
    this.timeKey ??= timeKeyOf(bar) ?? 'time';
    if (this.timeKey === 'time') return before;
    const hasTwoTimes = !Number.isNaN(this.timeBefore);
    return laterTime(this.setup, before, bar[this.timeKey], this.timeKey, hasTwoTimes);
  }

  // There are three ways to open the bar that has been read. A user's formula may throw, and each then steps back.

  private advance(isWhole: boolean): Value {
    const { runner } = this;
    runner.cursor++;
    runner.bars++;
    try {
      return this.open(isWhole);
    } catch (error) {
      runner.cursor--;
      runner.bars--;
      recover(runner, this.counts);
      throw error;
    }
  }

  private overwrite(isWhole: boolean): Value {
    swapWithNext(this.runner);
    try {
      return this.open(isWhole);
    } catch (error) {
      swapWithNext(this.runner);
      recover(this.runner, this.counts);
      throw error;
    }
  }

  private startAfresh(isWhole: boolean): Value {
    const old = this.runner;
    const fresh = streamRunner(old.plan, 0);
    for (const [k, input] of fresh.inputs.entries()) input[fresh.cursor] = old.inputs[k][old.cursor + 1];
    this.runner = fresh;
    try {
      return this.open(isWhole);
    } catch (error) {
      this.runner = old;
      throw error;
    }
  }

  /** Computes the bar at the cursor. */
  private open(isWhole: boolean): Value {
    const { setup, runner } = this;
    const { steps, outputs, cursor, bars } = runner;
    const isFilled = !isWhole && setup.gaps === 'fill' && bars > 0;
    if (isFilled) fillGap(setup.fields, runner.inputs, cursor);
    const counts = isWhole || isFilled;
    const isQuick = counts && runner.isWarm;
    if (isQuick) {
      for (let k = 0; k < steps.length; k++) {
        const { run, columns, params, cache } = steps[k];
        run(columns, params, cursor, cursor + 1, bars, cache);
      }
    } else if (counts) compute(runner, 1);

    this.counts = counts;
    this.quickUntil = isQuick && setup.takesSeries ? runner.origin + runner.block : 0;
    if (!isQuick) return this.value;
    return setup.row ? setup.row(outputs, cursor) : outputs[0][cursor];
  }

  private reopen({ timeBefore, time, inputs }: Latest): void {
    const { runner } = this;
    this.timeBefore = timeBefore;
    this.time = time;
    for (const [k, value] of inputs.entries()) runner.inputs[k][runner.cursor] = value;
    this.open(inputs.every(Number.isFinite));
  }

  private moveToFront(): void {
    if (makeRoom(this.runner)) return;
    const { latest } = this;
    this.runner = copyOf(this.runner);
    this.reopen(latest);
  }
}
