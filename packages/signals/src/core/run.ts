import type { Arithmetic } from '../arithmetic/arithmetic.ts';
import { readPrice } from './candles.ts';
import type { Formula } from './formula.ts';
import { ShownInputs } from './shown-inputs.ts';
import type { Track } from './track.ts';

/** The key of a built-in indicator's run. */
export const RUN = Symbol('run');

/** Runs a formula for a class: checks each input before anything changes, steps, and records the result. */
export class Run<Result, Extras = unknown> {
  readonly formula: Formula<unknown, Result> & Extras;
  /** The `update` method that does nothing but call this run. */
  plainUpdate: unknown;
  /** Whether the indicator is of a subclass that overrides `setResult`. */
  hasOwnSetResult = false;
  shown: ShownInputs | undefined;
  // Copied out of the formula, since formulas have many shapes and this class has one.
  private readonly read: (math: Arithmetic<unknown>, input: unknown, caller: string) => unknown;
  private step: (input: unknown, replace: boolean) => Result | null;
  private readonly early: (() => Result) | undefined;
  private readonly takesNumbers: boolean;
  private readonly followsEdits: boolean;
  private updates = 0;

  constructor(
    private readonly name: string,
    readonly math: Arithmetic<unknown>,
    private readonly build: () => Formula<unknown, Result> & Extras,
    private readonly track: Track<Result>,
  ) {
    const formula = build();
    this.formula = formula;
    this.read = formula.read ?? readPrice;
    this.takesNumbers = !formula.read && typeof math.zero === 'number';
    this.followsEdits = !formula.hasFurtherState;
    this.step = formula.step;
    this.early = formula.early;
    this.shown = formula.shows ? new ShownInputs(formula.shows) : undefined;
  }

  get isStable(): boolean {
    return this.track.result !== undefined && !this.track.isEarly;
  }

  /**
   * What the formula offers beside its results, once it has had an input. A formula keeps its state in a closure, which
   * Vue cannot watch, so it is by reading the count of updates that a view learns when to look again.
   */
  get extras(): Extras | undefined {
    return this.updates ? this.formula : undefined;
  }

  getResult(): Result | null {
    return this.track.result ?? null;
  }

  /** `setResult` stands in for the recording of a result, where a subclass has its own. */
  update(given: unknown, replace?: boolean, setResult?: (value: Result, replace: boolean) => Result): Result | null {
    const isRead = this.takesNumbers && typeof given === 'number' && given - given === 0;
    const input = isRead ? given : this.read(this.math, given, this.name);
    const { shown, track } = this;
    if (this.followsEdits && shown?.isEdited) this.restartFrom(shown);
    // Only `true` replaces, so that `prices.forEach(sma.update, sma)` does not take an index for it.
    const revises = replace === true && this.updates > 0;
    const stepped = this.step(input, revises);
    this.updates++;
    shown?.push(input, revises);

    let result: Result | null = stepped ?? this.early?.() ?? null;
    if (result !== null && setResult) result = setResult(result, revises);
    else {
      track.open(revises);
      if (result !== null) track.record(result);
    }
    track.isEarly = stepped === null && this.early !== undefined;
    return result;
  }

  /** Throws if `update` would refuse any of these. */
  check(inputs: unknown[]): void {
    for (const [i, input] of inputs.entries()) this.read(this.math, input, `${this.name}, input ${i}`);
  }

  /** The recent inputs, oldest first. */
  inputs<Input>(): Input[] {
    return (this.shown?.array ?? []) as Input[];
  }

  /** In trading-signals the array is the window itself, so a user may empty it, fill it or correct it. */
  private restartFrom(shown: ShownInputs): void {
    shown.reset(Array.from(shown.array, (input, i) => this.read(this.math, input, `${this.name}, stored input ${i}`)));
    this.step = this.build().step;
    for (const input of shown.array) this.step(input, false);
  }
}
