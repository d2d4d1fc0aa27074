import type { Numeric, Series } from '@windrow/core-empty';
import type { PerOutput, ValueOf } from './definition.ts';
import type { Line } from './graph/line.ts';
import type { Bar, Bars, Field, Source } from './input/fields.ts';
import type { Member, With } from './member.ts';
import type { Meta } from './meta.ts';
import type { Gaps } from './setup.ts';
import type { Snapshot } from './snapshot.ts';

type Flat<T> = { [Key in keyof T]: T[Key] } & {};
type RequiredKeys<Specs> = { [Key in keyof Specs]: Specs[Key] extends { required: true } ? Key : never }[keyof Specs];

type OwnOptions<Specs> = { [Key in RequiredKeys<Specs>]: ValueOf<Specs[Key]> } & {
  [Key in Exclude<keyof Specs, RequiredKeys<Specs>>]?: ValueOf<Specs[Key]>;
};
type Options<In, Specs> = OwnOptions<Specs> & { gaps?: Gaps } & ('value' extends In ? { source?: Source } : unknown);

/** A bare number is short for `{ period }`. */
type Given<Specs, Full> = Flat<Full> | ('period' extends keyof Specs ? number : never);
type Arguments<Specs, Full> = [RequiredKeys<Specs>] extends [never]
  ? [options?: Given<Specs, Full>]
  : [options: Given<Specs, Full>];

type Input<In extends Field> = 'value' extends In ? Series | Bars<never> : Bars<In>;
type OneBar<In extends Field> = 'value' extends In ? Numeric | Bar<never> : Bar<In> | null | undefined;
type Lines<In extends Field> = 'value' extends In ? Line : Record<In, Line> & { time?: Line };

/** An indicator that is fed one bar at a time. It gives the same bits as a batch call on the same bars. */
export interface Stream<OneBar = unknown, Value = unknown, Input = unknown, Result = unknown> {
  /** Takes a new bar and returns its value, NaN while warming up. A refused bar changes nothing. */
  add(bar: OneBar): Value;
  /** Revises the latest bar, any number of times. On an empty stream it acts as `add`. */
  replace(bar: OneBar): Value;
  /** Takes many bars at batch speed and returns all their values. If one is refused, none is taken. */
  addAll(bars: Input, options?: { out?: Result }): Result;
  /** The value of the latest bar. */
  readonly value: Value;
  /** Whether the warm-up is over, so that every output of a bar that is not a gap has a value. */
  readonly ready: boolean;
  /** An independent copy. */
  clone(): Stream<OneBar, Value, Input, Result>;
  /** Plain JSON from which `restore` goes on, in this and every later release. */
  snapshot(): Snapshot;
}

type StreamOf<In extends Field, Output extends string> = Stream<
  OneBar<In>,
  PerOutput<Output, number>,
  Input<In>,
  PerOutput<Output, Float64Array>
>;

/** The one shape of everything that computes a series. */
export interface Indicator<In extends Field, Specs, Output extends string> {
  /** Results are as long as the input. Index i belongs to bar i, and NaN means no value. */
  (
    input: Input<In>,
    ...options: Arguments<Specs, Options<In, Specs> & { out?: PerOutput<Output, Float64Array> }>
  ): PerOutput<Output, Float64Array>;
  /** One result per option set, with the same bits as separate calls. */
  sweep(
    input: Input<In>,
    optionSets: readonly Given<Specs, Options<In, Specs> & { out?: PerOutput<Output, Float64Array> }>[],
  ): PerOutput<Output, Float64Array>[];
  stream(...options: Arguments<Specs, Options<In, Specs>>): StreamOf<In, Output>;
  /** A stream that goes on from a snapshot. */
  restore(snapshot: unknown): StreamOf<In, Output>;
  /** On gapless input, the first index at which every output has a value. */
  lookback(...options: Arguments<Specs, Options<In, Specs>>): number;
  /** The indicator as a part of another, for use in `wire`. */
  of(lines: Lines<In>, ...options: Arguments<Specs, OwnOptions<Specs>>): PerOutput<Output, Line>;
  /** The indicator with its options chosen, as a member of an indicator set. */
  readonly with: With<In, Output, Options<In, Specs>>;
  readonly meta: Meta;
}

type AnyResult = Float64Array | Record<string, Float64Array>;
type AnyStream = Stream<unknown, number | Record<string, number>, unknown, AnyResult>;

/** An indicator chosen at run time, as from the catalogue. Its arguments are checked when it is called. */
export interface AnyIndicator {
  (input: unknown, options?: number | object): AnyResult;
  sweep(input: unknown, optionSets: readonly (number | object)[]): AnyResult[];
  stream(options?: number | object): AnyStream;
  restore(snapshot: unknown): AnyStream;
  lookback(options?: number | object): number;
  of(lines: Line | Record<string, Line>, options?: number | object): Line | Record<string, Line>;
  with(options?: number | object): Member;
  readonly meta: Meta;
}
