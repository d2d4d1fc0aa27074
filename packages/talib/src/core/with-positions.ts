import { type Numeric, readSeries, type Series } from '@windrow/core-empty';
import { checkBar, checkInputs, parametersOf } from './arguments.ts';
import type { Names, TalibFunction, TalibMeta, TalibStream } from './types.ts';

// The engine counts only the bars that are not gaps, but an index must point into the caller's input. So the functions
// that give indices read each bar's position as a last input, which is supplied here.

/** The longest 0, 1, 2... so far, until it is collected. Making it takes longer than finding the extremes. */
let kept: WeakRef<Float64Array> | undefined;

function positions(first: number, length: number): Float64Array {
  const ramp = first ? undefined : kept?.deref();
  if (ramp && ramp.length >= length) return ramp.subarray(0, length);
  const fresh = new Float64Array(length);
  for (let i = 0; i < length; i++) fresh[i] = first + i;
  if (!first) kept = new WeakRef(fresh);
  return fresh;
}

/** The series that `args` begin with, and then their positions from `first` on. */
function columnsOf(meta: TalibMeta, args: unknown[], first: number): Float64Array[] {
  checkInputs(meta, args);
  const columns = meta.inputs.map((input, k) => {
    const series = args[k] as Series;
    return series instanceof Float64Array ? series : readSeries(series, `${meta.name}: ${input}`);
  });
  return [...columns, positions(first, columns[0].length)];
}

/** `count` is the number of bars so far, gaps included. It moves only once a bar has been accepted. */
function positionedStream(meta: TalibMeta, stream: TalibStream, count: number): TalibStream {
  const counted = <Result>(result: Result, total: number): Result => {
    count = total;
    return result;
  };
  const barAt = (position: number, values: Numeric[]) => {
    checkBar(meta, values);
    return [...values.slice(0, meta.inputs.length), position];
  };
  return {
    add: (...values) => counted(stream.add(...barAt(count, values)), count + 1),
    replace: (...values) => counted(stream.replace(...barAt(Math.max(count - 1, 0), values)), count || 1),
    addAll(...series) {
      const columns = columnsOf(meta, series, count);
      return counted(stream.addAll(...columns), count + columns[0].length);
    },
    get value() {
      return stream.value;
    },
    get ready() {
      return stream.ready;
    },
    clone: () => positionedStream(meta, stream.clone(), count),
    snapshot: () => ({ ...stream.snapshot(), count }),
  };
}

/** The function without its `position` input. */
export function withPositions<Inputs extends Names, Params extends Names, Outputs extends Names>(
  inner: TalibFunction<readonly [...Inputs, 'position'], Params, Outputs>,
): TalibFunction<Inputs, Params, Outputs>;
export function withPositions(positioned: unknown): unknown {
  const inner = positioned as TalibFunction<Names, [], Names>;
  const meta = { ...inner.meta, inputs: inner.meta.inputs.slice(0, -1) };
  const { name } = meta;
  const call = (...args: unknown[]) =>
    inner(...columnsOf(meta, args, 0), parametersOf(meta, args.slice(meta.inputs.length)));
  return Object.assign(Object.defineProperty(call, 'name', { value: name }), {
    lookback: (...args: unknown[]) => inner.lookback(parametersOf(meta, args)),
    stream: (...args: unknown[]) => positionedStream(meta, inner.stream(parametersOf(meta, args)), 0),
    restore(snapshot: unknown) {
      const stream = inner.restore(snapshot);
      const { count, bars } = snapshot as Record<'count' | 'bars', number>;
      if (Number.isSafeInteger(count) && count >= bars) return positionedStream(meta, stream, count);
      throw new TypeError(`${name}: the snapshot is damaged: count is missing or wrong`);
    },
    meta,
  });
}
