import { remember } from '../remember.ts';
import type { schedule } from '../simd/schedule.ts';
import { type Line, newLine } from './line.ts';

/** A loop over columns: the only kind of code that touches numbers. */
export interface Kernel<
  In extends string = string,
  Out extends string = string,
  Param extends string = string,
  Kept extends string = string,
  Cache = unknown,
> {
  inputs: readonly In[];
  outputs: readonly Out[];
  params?: readonly Param[];
  /** How many bars before `i` it reads from each input. */
  history?: (params: Record<Param, number>) => Partial<Record<NoInfer<In>, number>>;
  /**
   * Makes the kernel recursive: the columns whose past it reads back, and how many bars of each. They hold 0 before
   * its first bar. One that is not an output need only be written for those last bars of a run.
   */
  state?: Record<Kept, number>;
  /** Snapshots store `state` under this name. */
  name?: string;
  /** How many of its first bars go to `start`, 1 by default. The last of them has the first value. */
  warmUp?: (params: Record<Param, number>) => number;
  /** Outputs that have their first value earlier than that, and by how many bars. */
  sooner?: (params: Record<Param, number>) => Partial<Record<NoInfer<Out>, number>>;
  /** Does bar `i`, with only `seen` bars behind it. Without `start`, a kernel waits until it has its `history`. */
  start?(columns: Record<In | Out | Kept, Float64Array>, params: Record<Param, number>, i: number, seen: number): void;
  /** Makes working memory for `run`. It can be dropped at any time, so it must follow from the columns. */
  cache?: (params: Record<Param, number>) => Cache;
  /** Does `[from, to)`, where `from` is the `bar`th bar of the series. It is run again when the last bar is revised. */
  run(
    columns: Record<In | Out | Kept, Float64Array>,
    params: Record<Param, number>,
    from: number,
    to: number,
    bar: number,
    cache: Cache,
  ): void;
  /** @internal Asks Windrow's build for a SIMD twin of `run`, and says what its lanes hold. */
  simd?: 'bars' | 'compact' | 'calls';
  /** @internal */
  twin?: Twin;
}

/** A kernel's `run` in WebAssembly. */
export interface Twin {
  /** A module in hexadecimal, and the names of the columns and parameters that it takes before `from` and `to`. */
  code: string;
  args: string[];
  /** The body of its loop, to be linked with others. */
  parts: string[];
  /** The linker comes with the kernels. Those of `sma` go without, to keep its bundle small. */
  schedule?: typeof schedule;
}

/** One use of a kernel. */
export interface Node {
  kernel: Kernel;
  params: Record<string, number>;
  inputs: Record<string, Line>;
  /** Its outputs and state. */
  own: Record<string, Line>;
  history: Partial<Record<string, number>>;
  /** The first bar that it runs on. */
  begin: number;
  /** The first bar that goes to `run`. */
  steady: number;
}

/** Turns a kernel into a function from lines to lines, for use in `wire`. */
export function defineKernel<
  const In extends string,
  const Out extends string,
  const Param extends string = never,
  Kept extends string = never,
  Cache = undefined,
>(
  kernel: Kernel<In, Out, Param, Kept, Cache>,
): (inputs: Record<In, Line>, params?: Record<Param, number>) => Record<Out, Line> {
  return (inputs, params) => apply(kernel as Kernel, inputs, params ?? {}).own;
}

function apply(kernel: Kernel, given: Record<string, Line>, params: Record<string, number>): Node {
  const history = kernel.history?.(params) ?? {};
  const inputs: Node['inputs'] = {};
  let begin = 0;
  for (const name of kernel.inputs) {
    const line = given[name];
    inputs[name] = line;
    begin = Math.max(begin, line.start + (kernel.start ? 0 : (history[name] ?? 0)));
  }

  const entries = Object.entries(params);
  const key = [kernel, begin, entries, Object.values(inputs).map((line) => [line.column, line.lag])];
  return remember(given[kernel.inputs[0]].column.readers, key.flat(2), () => {
    const steady = begin + (kernel.start ? (kernel.warmUp?.(params) ?? 1) : 0);
    // Built afresh, the parameters of one kernel always have one shape, which keeps reading them quick.
    const node: Node = { kernel, params: Object.fromEntries(entries), inputs, own: {}, history, begin, steady };
    for (const name of [...kernel.outputs, ...Object.keys(kernel.state ?? {})]) {
      node.own[name] = newLine(name, Math.max(begin, steady - 1) - (kernel.sooner?.(params)[name] ?? 0), node);
    }
    return node;
  });
}
