import type { Numeric, Series } from '@windrow/core-empty';
import type { Snapshot } from '@windrow/engine';
import type { Parameter } from './parameters.ts';

/** TA-Lib's groups of functions. */
export type Group =
  | 'Cycle Indicators'
  | 'Math Operators'
  | 'Math Transform'
  | 'Momentum Indicators'
  | 'Overlap Studies'
  | 'Pattern Recognition'
  | 'Price Transform'
  | 'Statistic Functions'
  | 'Volatility Indicators'
  | 'Volume Indicators';

/** What a function says about itself. Plain JSON; lists are in the order of the call and of the result. */
export interface TalibMeta {
  name: string;
  group: Group;
  inputs: string[];
  parameters: Parameter[];
  outputs: string[];
  /** The outputs that are whole numbers, with 0 rather than NaN where there is no value. */
  integerOutputs: string[];
  /** All of its outputs are. */
  integer: boolean;
  /** The name of the catalogue definition behind it. Elementwise operators and transforms have none. */
  definition: string | null;
}

export type Names = readonly string[];

/** One thing per name. */
export type Each<List extends Names, Thing> = { -readonly [K in keyof List]: Thing };

/** One thing, or a tuple of them where there are several outputs. */
export type Results<Outputs extends Names, Thing> = Outputs extends readonly [string] ? Thing : Each<Outputs, Thing>;

/** Parameters by position, by name in one object, or the first few by position and others by name. */
type Given<Params extends Names, Named> = Params extends readonly [string, ...infer Rest extends Names]
  ? [named?: Named] | [parameter: number | undefined, ...rest: Given<Rest, Named>]
  : [named?: Named];

type ByName<Params extends Names> = { [Name in Params[number]]?: number };
type Out<Outputs extends Names> = { out?: Results<Outputs, Float64Array> };

/** A function that is fed one bar at a time. It gives the same bits as a call on the same bars. */
export interface TalibStream<Inputs extends Names = Names, Outputs extends Names = Names> {
  /** Takes a new bar, one number per input, and returns its value. A refused bar changes nothing. */
  add(...bar: Each<Inputs, Numeric>): Results<Outputs, number>;
  /** Revises the latest bar, any number of times. */
  replace(...bar: Each<Inputs, Numeric>): Results<Outputs, number>;
  /** Takes many bars at batch speed and returns all their values. */
  addAll(...inputs: Each<Inputs, Series>): Results<Outputs, Float64Array>;
  /** The value of the latest bar. */
  readonly value: Results<Outputs, number>;
  /** Whether the warm-up is over. */
  readonly ready: boolean;
  /** An independent copy. */
  clone(): TalibStream<Inputs, Outputs>;
  /** Plain JSON from which `restore` goes on. */
  snapshot(): Snapshot;
}

/** A TA-Lib function, called as in its Python wrapper. */
export interface TalibFunction<Inputs extends Names, Params extends Names, Outputs extends Names> {
  /** Results are as long as the input, with NaN (0 in integer outputs) where there is no value. */
  (
    ...args: [...inputs: Each<Inputs, Series>, ...parameters: Given<Params, ByName<Params> & Out<Outputs>>]
  ): Results<Outputs, Float64Array>;
  /** On gapless input, the index of the first value. */
  lookback(...parameters: Given<Params, ByName<Params>>): number;
  stream(...parameters: Given<Params, ByName<Params>>): TalibStream<Inputs, Outputs>;
  /** A stream that goes on from a snapshot. */
  restore(snapshot: unknown): TalibStream<Inputs, Outputs>;
  readonly meta: TalibMeta;
}
