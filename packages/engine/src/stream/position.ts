import { isObject } from '@windrow/core-empty/internal';
import { readBar, timeOfUpdate } from '../input/read-bar.ts';
import { timeKeyOf } from '../input/read-time.ts';
import { type Result, Results } from '../input/results.ts';
import { tableOf } from '../input/table-of.ts';
import { laterTime } from '../input/time-order.ts';
import { streamRunner, withRunner } from '../run/allocate.ts';
import { feed } from '../run/feed.ts';
import { fillGap, refuseGap } from '../run/gaps.ts';
import { compute, copyState } from '../run/runner.ts';
import type { Setup } from '../setup.ts';
import {
  computeWarmBar,
  copyOf,
  freshRunnerWithNext,
  makeRoom,
  recover,
  swapWithNext,
  type Value,
} from './open-bar.ts';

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

  constructor(
    readonly setup: Setup,
    public runner = streamRunner(setup.plan, 0),
    latest?: Latest,
  ) {
    if (latest) this.reopen(latest);
  }

  add(bar: unknown): Value {
    const { setup, runner } = this;
    if (runner.cursor >= this.quickUntil || !Number.isFinite(bar)) return this.take(bar, true);
    // The usual case, kept short enough to be inlined: a plain price after a whole bar, with room for it.
    runner.inputs[0][++runner.cursor] = bar as number;
    runner.bars++;
    this.timeBefore = this.time;
    return computeWarmBar(setup, runner);
  }

  update(bar: unknown): Value | undefined {
    const time = timeOfUpdate(this.setup.name, bar);
    // This bar's time must count, whichever key the first bar had.
    this.timeKey = undefined;
    return time < this.time ? undefined : this.take(bar, time !== this.time);
  }

  /** Adds or replaces any bar. In one piece it is too long to be inlined, and so cannot crowd out the usual case. */
  take(bar: unknown, isNew: boolean): Value {
    if (this.runner.cursor === this.runner.origin + this.runner.block) this.moveToFront();
    const { setup, runner } = this;
    const isWhole = readBar(setup, bar, runner.inputs, runner.cursor + 1);
    if (!isWhole && setup.gaps === 'throw') refuseGap(setup.name);

    const timeBefore = isNew ? this.time : this.timeBefore;
    let time = timeBefore;
    if (isObject(bar) && bar.time !== undefined) time = laterTime(setup, timeBefore, bar.time, 'time', false);
    else if (isObject(bar)) {
      this.timeKey ??= timeKeyOf(bar) ?? 'time';
      const { timeKey } = this;
      const hasTwoTimes = !Number.isNaN(this.timeBefore);
      if (timeKey !== 'time') time = laterTime(setup, timeBefore, bar[timeKey], timeKey, hasTwoTimes);
    }

    // The new bar follows the open one, or begins the series afresh, or takes the open one's place.
    const follows = isNew && this.counts;
    const beginsAfresh = isNew && this.willReset && runner.bars > 0;
    if (follows) {
      runner.cursor++;
      runner.bars++;
    } else if (beginsAfresh) this.runner = freshRunnerWithNext(runner);
    else swapWithNext(runner);

    try {
      const value = this.open(isWhole);
      this.timeBefore = timeBefore;
      this.time = time;
      return value;
    } catch (error) {
      // A user's formula has thrown, so the move is taken back.
      if (follows) {
        runner.cursor--;
        runner.bars--;
      } else if (beginsAfresh) this.runner = runner;
      else swapWithNext(runner);
      recover(runner, this.counts);
      throw error;
    }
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

  /** The open bar is a gap that will wipe the past, unless it is replaced first. */
  private get willReset(): boolean {
    return !this.counts && this.setup.gaps === 'reset';
  }

  /** Computes the bar at the cursor. */
  private open(isWhole: boolean): Value {
    const { setup, runner } = this;
    const isFilled = !isWhole && setup.gaps === 'fill' && runner.bars > 0;
    if (isFilled) fillGap(setup.fields, runner.inputs, runner.cursor);
    const counts = isWhole || isFilled;
    if (counts && runner.isWarm) {
      const value = computeWarmBar(setup, runner);
      this.counts = true;
      if (setup.takesSeries && !setup.mayThrow) this.quickUntil = runner.origin + runner.block;
      return value;
    }
    if (counts) compute(runner, 1);
    this.counts = counts;
    this.quickUntil = 0;
    return this.value;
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
