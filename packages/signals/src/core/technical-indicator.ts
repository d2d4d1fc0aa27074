import { checkList } from './checks.ts';
import { NotEnoughDataError } from './not-enough-data-error.ts';
import { RUN, type Run } from './run.ts';
import { TRACK, Track } from './track.ts';

/** What trading-signals holds in plain properties, and these classes behind getters. */
const SHOWN = [
  'result',
  'highest',
  'lowest',
  'previousResult',
  'previousHighest',
  'previousLowest',
  'prices',
  'candles',
  'values',
  'pdi',
  'mdi',
];

/** The base of every indicator. A subclass writes `update` and `getRequiredInputs`, and sets `result`. */
export abstract class TechnicalIndicator<Result, Input> {
  /** @internal */
  readonly [TRACK] = new Track<Result>();
  /** @internal Only the built-in indicators have one. */
  declare readonly [RUN]?: Run<Result>;

  /** How many inputs the first result takes. */
  abstract getRequiredInputs(): number;

  /** Takes a new input, or with `replace` one in place of the latest. Returns its result, or null. */
  abstract update(input: Input, replace?: boolean): Result | null;

  protected get result(): Result | undefined {
    return this[TRACK].result;
  }

  protected set result(result: Result | undefined) {
    this[TRACK].result = result;
  }

  /** Whether there is a result. */
  get isStable(): boolean {
    return this.result !== undefined && !this[TRACK].isEarly;
  }

  /** The latest result, or null while there is none. */
  getResult(): Result | null {
    try {
      return this.getResultOrThrow();
    } catch {
      return null;
    }
  }

  /** The latest result. Throws `NotEnoughDataError` while there is none. */
  getResultOrThrow(): Result {
    const { result } = this;
    if (result === undefined || this[TRACK].isEarly) throw new NotEnoughDataError(this.getRequiredInputs());
    return result;
  }

  /** Takes a new input. Returns its result, or null. */
  add(input: Input): Result | null {
    const run = this[RUN];
    // Skips a dispatch when nothing is overridden.
    return run?.plainUpdate === this.update && !run.hasOwnSetResult
      ? run.update(input, false)
      : this.update(input, false);
  }

  /** Revises the latest input, as if the old one had never been seen. On an empty indicator it acts as `add`. */
  replace(input: Input): Result | null {
    return this.update(input, true);
  }

  /** Calls `update` for each input and returns what it returned. If one input is refused, none is taken. */
  updates(inputs: readonly Input[], replace = false): (Result | null)[] {
    const list = checkList(this.constructor.name, 'inputs', inputs);
    const run = this[RUN];
    // A subclass with its own `update` decides for itself what it accepts.
    if (run?.plainUpdate === this.update) run.check(list);
    return list.map((input) => this.update(input, replace));
  }

  /** What `JSON.stringify` writes: the settings, results and recent inputs. An indicator cannot be restored from it. */
  toJSON(): unknown {
    const shown = SHOWN.map((key) => [key, Reflect.get(this, key)]);
    return Object.fromEntries([...shown, ...Object.entries(this)]);
  }
}
