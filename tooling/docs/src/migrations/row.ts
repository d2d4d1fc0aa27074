/**
 * One line of a migration table. Both calls are JavaScript, printed as they are run. They can use `bars`, its columns
 * `open`, `high`, `low`, `close` and `volume`, and whatever their library exports.
 */
export interface Row {
  /** The call in the other library. The first export that it names is the one that the row is for. */
  theirs: string;
  ours: string;
  /** Windrow's name for each of their outputs that has another. */
  outputs?: Record<string, string>;
  /** Their outputs that give Windrow's value of this many bars earlier. */
  delays?: Record<string, number>;
  /** The decimals that they round to. */
  decimals?: number;
  /** For trading-signals: `getResult()` is compared, because `add` gives a result only on the bars that change it. */
  isHeld?: boolean;
  /** Their outputs that Windrow's result lacks, and how to get each. */
  lacks?: Record<string, string>;
  /** Why the first values differ. The later ones must agree. */
  start?: string;
  /** Why the values differ for good. */
  differs?: string;
}

/** A row from its two calls and whatever else there is to say. */
export const row = (theirs: string, ours: string, rest: Omit<Row, 'theirs' | 'ours'> = {}): Row => ({
  theirs,
  ours,
  ...rest,
});

/** Exports that are not run, and what to use in their place. */
export type Others = [names: string[], advice: string][];
