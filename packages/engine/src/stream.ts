import { isObject } from './errors.ts';
import { fieldOf, laterTime, readValue, requireField } from './input/read-field.ts';
import { type Result, resultFor } from './input/results.ts';
import { checkTimes, tableOf } from './input/table.ts';
import { feed } from './run/feed.ts';
import { fillGap, refuseGap } from './run/gaps.ts';
import { compute, type Runner, restart, takePast } from './run/runner.ts';
import { streamRunner, withRunner } from './run/runners.ts';
import type { Setup } from './setup.ts';
import { type Snapshot, writeSnapshot } from './snapshot.ts';

type Value = number | Record<string, number>;

/**
 * The latest bar stays open, at the runner's cursor, until the next is added. On an empty stream it is a gap.
 * A new bar is read into the free place after it, so that a refused one changes nothing.
 */
export class LiveStream {
  readonly #setup: Setup;
  #runner: Runner;
  /** The latest bar is no gap. */
  #counts = false;
  /** `add` may take its short way while the cursor stays below this. */
  #quickUntil = 0;
  #timeBefore = NaN;
  #time = NaN;

  /** `latest` is the time before the latest bar, the time with it, and its inputs. */
  constructor(setup: Setup, runner = streamRunner(setup.plan, 0), latest?: number[]) {
    this.#setup = setup;
    this.#runner = runner;
    if (latest) this.#reopen(latest);
  }

  add(bar: unknown): Value {
    const runner = this.#runner;
    const next = runner.cursor + 1;
    // The usual case, kept short enough to be inlined: a plain price after a whole bar, with room for it.
    if (next < this.#quickUntil && typeof bar === 'number' && bar - bar === 0) {
      runner.inputs[0][next] = bar;
      runner.cursor = next;
      runner.bars++;
      this.#timeBefore = this.#time;
      return this.#computeSettled();
    }
    return this.#take(bar, true);
  }

  replace(bar: unknown): Value {
    return this.#take(bar, false);
  }

  addAll(bars: unknown, options?: unknown): Result {
    const setup = this.#setup;
    const table = tableOf(setup, bars, setup.fields);
    const { length } = table;
    const arrays: Float64Array[] = [];
    const result = resultFor(setup, bars, length, options, arrays);
    if (!length) return result;
    const timeBefore = checkTimes(table, this.#time, 0, length - 1);
    const time = checkTimes(table, timeBefore, length - 1, length);

    // The work is done on a copy, which the stream adopts just short of the last bar, once that too has passed.
    withRunner(setup, this.#runner.bars + 1 + length, (runner) => {
      if (!this.#resets) takePast(runner, this.#runner, +this.#counts);
      feed(setup, runner, table, arrays, 0, length - 1);
      const adopted = copyOf(runner);
      feed(setup, runner, table, arrays, length - 1, length);
      this.#runner = adopted;
      this.#reopen([timeBefore, time, ...runner.inputs.map((input) => input[runner.origin])]);
    });
    return result;
  }

  get value(): Value {
    const { outputs, cursor, bars, plan } = this.#runner;
    const values = outputs.map((output, k) => [this.#counts && bars >= plan.outputs[k].start ? output[cursor] : NaN]);
    return this.#setup.row?.(values, 0) ?? values[0][0];
  }

  get ready(): boolean {
    return !this.#resets && this.#runner.bars + +this.#counts > this.#setup.plan.lookback;
  }

  clone(): LiveStream {
    return new LiveStream(this.#setup, copyOf(this.#runner), this.#latest);
  }

  snapshot(): Snapshot {
    return writeSnapshot(this.#setup, this.#runner, this.#latest);
  }

  /** The latest bar is a gap that will wipe the past, unless it is replaced first. */
  get #resets(): boolean {
    return !this.#counts && this.#setup.gaps === 'reset';
  }

  get #latest(): number[] {
    const { inputs, cursor } = this.#runner;
    return [this.#timeBefore, this.#time, ...inputs.map((input) => (this.#counts ? input[cursor] : NaN))];
  }

  /** Adds or replaces any bar. In one piece it is too long to be inlined, and so cannot crowd out the usual case. */
  #take(bar: unknown, isNew: boolean): Value {
    const { name, fields, takesSeries, gaps } = this.#setup;
    const runner = this.#runner;
    const { inputs, cursor } = runner;
    const isBar = isObject(bar);
    let isWhole = true;
    for (let k = 0; k < fields.length; k++) {
      const value = isBar ? fieldOf(bar, fields[k]) : takesSeries && bar;
      if (typeof value === 'number' && value - value === 0) inputs[k][cursor + 1] = value;
      else {
        if (isBar || !takesSeries) requireField(name, bar, fields[k]);
        inputs[k][cursor + 1] = readValue(name, isBar ? value : bar, fields[k]);
        isWhole &&= Number.isFinite(inputs[k][cursor + 1]);
      }
    }
    if (!isWhole && gaps === 'throw') refuseGap(name);
    const before = isNew ? this.#time : this.#timeBefore;
    this.#time = isBar && bar.time !== undefined ? laterTime(name, before, bar.time) : before;

    // Nothing can refuse the bar from here on.
    this.#timeBefore = before;
    if (isNew && this.#counts) {
      runner.bars++;
      if (++runner.cursor === runner.origin + runner.block) this.#makeRoom();
    } else {
      if (isNew && this.#resets) restart(runner);
      for (const input of inputs) input[cursor] = input[cursor + 1];
    }
    return this.#open(isWhole);
  }

  /** Computes the bar at the cursor. */
  #open(isWhole: boolean): Value {
    const runner = this.#runner;
    this.#counts = isWhole || fillGap(this.#setup, runner.inputs, runner.cursor, runner.bars);
    const isSettled = this.#counts && runner.isSettled;
    this.#quickUntil = isSettled && this.#setup.takesSeries ? runner.origin + runner.block : 0;
    if (isSettled) return this.#computeSettled();
    if (this.#counts) compute(runner, 1);
    return this.value;
  }

  #computeSettled(): Value {
    const { steps, outputs, cursor, bars } = this.#runner;
    for (let k = 0; k < steps.length; k++) {
      const { run, columns, params, cache } = steps[k];
      run(columns, params, cursor, cursor + 1, bars, cache);
    }
    const { row } = this.#setup;
    return row ? row(outputs, cursor) : outputs[0][cursor];
  }

  #reopen([timeBefore, time, ...values]: number[]): void {
    const { inputs, cursor } = this.#runner;
    this.#timeBefore = timeBefore;
    this.#time = time;
    for (const [k, value] of values.entries()) inputs[k][cursor] = value;
    this.#open(values.every(Number.isFinite));
  }

  #makeRoom(): void {
    const runner = this.#runner;
    const { origin, block } = runner;
    if (origin < runner.plan.reach && origin < runner.bars + block) this.#runner = copyOf(runner);
    else {
      // The block is short, so one move of all the columns is cheaper than one for each.
      runner.memory.copyWithin(0, block);
      runner.cursor = origin;
    }
  }
}

const copyOf = (runner: Runner): Runner => takePast(streamRunner(runner.plan, runner.bars), runner);
