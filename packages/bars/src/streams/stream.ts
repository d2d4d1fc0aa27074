import { isPlainDate, requireMilliseconds } from '@windrow/calendar';
import { readBar } from '../input/read-bar.ts';
import { isNumericTime, requireLater } from '../input/times.ts';
import type { BarInput, BarValues } from '../types.ts';
import type { Arrival, Builder, BuilderState } from './builder.ts';
import { type BarSnapshot, readSnapshot, writeSnapshot } from './snapshot.ts';

/** Builds bars from a live feed. Its `closed` bars, then its last `value`, are those of the batch call. */
export interface BarStream<Value = BarValues, Closed = Value> {
  /**
   * Takes a bar by its time: a later time adds it, the same time replaces the latest bar, and an earlier time changes
   * nothing. Trades of the same time all count. Gives `value`, or `undefined` if the bar is earlier or does not count.
   */
  update(bar: BarInput): Value | undefined;
  /** Adds a bar as a batch call does, even at the time of the latest. An earlier time is refused. */
  add(bar: BarInput): Value | undefined;
  /** What is being built, and may still change. */
  readonly value: Value | undefined;
  /** The bars that became final when the latest bar was added, oldest first. Replacing that bar gives them again. */
  readonly closed: readonly Closed[];
  /** The time of the latest bar that was taken. */
  readonly time: number | undefined;
  /** The stream as plain JSON, for `restore`. */
  snapshot(): BarSnapshot;
}

// Its members are not #private, so that it works behind a Proxy.
class BuilderStream<Value, Closed> implements BarStream<Value, Closed> {
  closed: Closed[] = [];
  time: number | undefined;
  private before: BuilderState = {};
  private latest: Arrival | undefined;
  private after: BuilderState = {};

  constructor(private readonly builder: Builder<Value>) {}

  get value(): Value | undefined {
    return this.after.tally && this.builder.valueAt(this.after);
  }

  update(bar: BarInput): Value | undefined {
    const arrival = this.read(bar);
    const { time } = arrival.values;
    if (!Number.isFinite(time)) throw new TypeError(`${this.builder.name}: update needs a bar with a time`);
    if (this.time !== undefined && time < this.time) return undefined;
    const replaces = time === this.time && !this.builder.options.trades;
    return this.take(replaces ? this.before : this.after, arrival);
  }

  add(bar: BarInput): Value | undefined {
    const arrival = this.read(bar);
    if (Object.values(arrival.values).every(Number.isNaN)) return undefined;
    const { name, needsTime } = this.builder;
    if (needsTime && !Number.isFinite(arrival.values.time)) throw new TypeError(`${name}: a bar needs a time`);
    return this.take(this.after, arrival);
  }

  snapshot(): BarSnapshot {
    return writeSnapshot(this.builder, { before: this.before, latest: this.latest, time: this.time });
  }

  /** Makes `arrival` the latest bar, following on from `before`. A bar that is refused changes nothing. */
  take(before: BuilderState, arrival: Arrival): Value | undefined {
    const { builder } = this;
    const { time } = arrival.values;
    requireLater(builder.name, time, this.time ?? -Infinity);
    const after = builder.step(before, arrival);
    this.closed = (after ? builder.closedBy(before, after) : []) as Closed[];
    this.before = before;
    this.latest = arrival;
    this.after = after ?? before;
    if (Number.isFinite(time)) this.time = time;
    return after && builder.valueAt(after);
  }

  private read(bar: BarInput): Arrival {
    const { name, options, needsTime } = this.builder;
    const { values, writtenTime } = readBar(name, bar, options.keep);
    if (needsTime && this.time === undefined && isNumericTime(writtenTime)) requireMilliseconds(values.time, name);
    return { values, isPlainDate: isPlainDate(writtenTime) };
  }
}

export const startStream = <Value, Closed = Value>(builder: Builder<Value>): BarStream<Value, Closed> =>
  new BuilderStream(builder);

/** Goes on from a snapshot. `builderFor` checks the stored options as it would a caller's. */
export function restoreStream<Options, Value, Closed = Value>(
  name: string,
  snapshot: BarSnapshot,
  builderFor: (options: Options) => Builder<Value>,
): BarStream<Value, Closed> {
  const { builder, before, latest, time } = readSnapshot(name, snapshot, builderFor);
  const stream = new BuilderStream<Value, Closed>(builder);
  if (latest) stream.take(before, latest);
  stream.time = time;
  return stream;
}
