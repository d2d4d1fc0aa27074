import type { ValueReader } from '../arithmetic/value-reader.ts';

/** The arithmetic of an indicator, without its checks, extremes and errors. Its functions do not use `this`. */
export interface Formula<Input, Result> {
  /** How many inputs the first result takes. */
  readonly required: number;
  /** Takes a new input, or one in place of the latest. Returns null when that input has no result. */
  step(input: Input, replace: boolean): Result | null;
  /** The value that `update` returns during the warm-up, for formulas that have one. */
  early?(): Result;
  /** How its class reads an input that is not a price. */
  read?(math: ValueReader<unknown>, input: unknown, caller: string): unknown;
  /** How many recent inputs its class shows. */
  readonly shows?: number;
  /** Its results depend on more than the inputs that are shown, so it cannot start over from those. */
  readonly hasFurtherState?: boolean;
  /** Marks an average that an input of 0 shrinks by a fixed factor, so that the ratio of two of them stays. */
  readonly fades?: boolean;
}

/** A stream of the engine as a formula. */
export function fromStream<Input, Result>(
  stream: { add(input: Input): Result; replace(input: Input): Result },
  required: number,
): Formula<Input, Result> {
  let seen = 0;
  return {
    required,
    step(input, replace) {
      if (seen < required && (!replace || !seen)) seen++;
      const result = replace ? stream.replace(input) : stream.add(input);
      return seen < required ? null : result;
    },
  };
}

/** `second` applied to the results of `first`. */
export const chain = <Input, Middle, Result>(
  first: Formula<Input, Middle>,
  second: Formula<Middle, Result>,
): Formula<Input, Result> => ({
  required: first.required + second.required - 1,
  read: first.read,
  step(input, replace) {
    const middle = first.step(input, replace);
    return middle === null ? null : second.step(middle, replace);
  },
});

/** The same formula, for a class that shows its latest `shows` inputs. */
export const showing = <Input, Result>(shows: number, formula: Formula<Input, Result>): Formula<Input, Result> => ({
  ...formula,
  shows,
});
