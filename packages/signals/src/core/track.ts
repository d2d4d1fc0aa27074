import type { Arithmetic } from '../arithmetic/arithmetic.ts';

/** The key of an indicator's track. A symbol cannot clash with the fields of a user's subclass. */
export const TRACK = Symbol('track');

/**
 * An indicator's latest result and extremes, and what they were before the latest input. They live here and not on the
 * indicator, because code that sees objects of one shape is several times faster than code that sees seventy.
 */
export class Track<Result> {
  result: Result | undefined;
  highest: Result | undefined;
  lowest: Result | undefined;
  /** The result is a value from the warm-up, which only `update` gives out. */
  isEarly = false;
  previousResult: Result | undefined;
  previousHighest: Result | undefined;
  previousLowest: Result | undefined;
  private wasEarly = false;
  /** Orders the results. Indicators with several values have none, and no extremes. */
  math: Arithmetic<Result> | undefined;

  /** Begins a new input, or takes the latest back. */
  open(replace: boolean): void {
    if (replace) {
      this.result = this.previousResult;
      this.highest = this.previousHighest;
      this.lowest = this.previousLowest;
      this.isEarly = this.wasEarly;
    } else {
      this.previousResult = this.result;
      this.previousHighest = this.highest;
      this.previousLowest = this.lowest;
      this.wasEarly = this.isEarly;
    }
  }

  record(result: Result): void {
    const { math, highest, lowest } = this;
    this.result = result;
    if (math === undefined) return;
    if (highest === undefined || math.isAbove(result, highest)) this.highest = result;
    if (lowest === undefined || math.isAbove(lowest, result)) this.lowest = result;
  }
}
