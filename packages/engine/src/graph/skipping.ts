import { applyKernel } from './apply.ts';
import type { Kernel } from './kernel.ts';
import type { Line, Node } from './line.ts';

// A recursion never forgets a NaN: one 0/0 in a line that it reads would end it for good. So where that can happen, a
// bar that would spoil the state is skipped, as a gap in the input is. It has no value and does not count towards the
// warm-up, and the state stands still. A kernel that copes with NaN by itself never has its state spoilt.

type Columns = Record<string, Float64Array>;

/** The state that skipping adds: 1 on a bar that was skipped, and the number of such bars so far. */
export const SKIP_STATE = { wasSkipped: 1, barsSkipped: 1 };

/** Whether an input that bar `i` reads is missing, `seen` bars after the kernel's first. */
function readsMissing(kernel: Kernel, columns: Columns, params: Record<string, number>, i: number, seen: number) {
  const history = kernel.history?.(params);
  return kernel.inputs.some((name) => {
    const back = Math.min(history?.[name] ?? 0, kernel.start ? seen : Infinity);
    return !columns[name].subarray(i - back, i + 1).every(Number.isFinite);
  });
}

/** The end of the run of bars, from `from` on, whose inputs are all there. */
function endOfWholeBars({ inputs }: Kernel, columns: Columns, from: number, to: number): number {
  let end = to;
  for (const name of inputs) {
    const column = columns[name];
    for (let i = from; i < end; i++) if (!Number.isFinite(column[i])) end = i;
  }
  return end;
}

function skipping(kernel: Kernel, firstBar: number): Kernel {
  const stateNames = Object.keys(kernel.state ?? {});

  /** Takes back bar `i`, which has just been computed, if a missing input has spoilt the state. */
  function review(columns: Columns, params: Record<string, number>, i: number, seen: number): void {
    const isSpoilt = (name: string) => Number.isFinite(columns[name][i - 1]) && !Number.isFinite(columns[name][i]);
    const skips = stateNames.some(isSpoilt) && readsMissing(kernel, columns, params, i, seen);
    if (skips) for (const name of stateNames) columns[name][i] = columns[name][i - 1];
    columns.wasSkipped[i] = skips ? 1 : 0;
    columns.barsSkipped[i] = columns.barsSkipped[i - 1] + columns.wasSkipped[i];
  }

  function start(columns: Columns, params: Record<string, number>, i: number, seen: number): void {
    kernel.start?.(columns, params, i, seen - columns.barsSkipped[i - 1]);
    review(columns, params, i, seen);
  }

  const changes: Partial<Kernel> = {
    state: { ...kernel.state, ...SKIP_STATE },
    twin: undefined,
    start: kernel.start && start,
    run(columns, params, from, to, bar, cache) {
      const { wasSkipped, barsSkipped } = columns;
      const warmUp = kernel.start ? (kernel.warmUp?.(params) ?? 1) : 0;
      for (let i = from; i < to; ) {
        const seen = bar + i - from - firstBar;
        if (seen - barsSkipped[i - 1] < warmUp) {
          start(columns, params, i++, seen);
          continue;
        }
        // Whole bars are run together. A kernel with a history may meet a NaN on any bar, so it goes one by one.
        const end = kernel.history ? i : endOfWholeBars(kernel, columns, i, to);
        kernel.run(columns, params, i, Math.max(end, i + 1), bar + i - from, cache);
        if (end === i) review(columns, params, i++, seen);
        for (; i < end; i++) {
          wasSkipped[i] = 0;
          barsSkipped[i] = barsSkipped[i - 1];
        }
      }
    },
  };
  // The rest is inherited rather than copied, as a kernel may be an instance of a class.
  return Object.setPrototypeOf(changes, kernel);
}

/** An output of a skipping kernel, without the bars that were skipped or that its longer warm-up took. */
const counted: Kernel = {
  inputs: ['value', 'wasSkipped', 'barsSkipped'],
  outputs: ['result'],
  run({ value, wasSkipped, barsSkipped, result }, { start }, from, to, bar) {
    for (let i = from; i < to; i++) {
      result[i] = wasSkipped[i] === 0 && bar + i - from - barsSkipped[i] >= start ? value[i] : NaN;
    }
  },
};

/** For each plain use of a recursive kernel, which no output then reads, the node that stands in for it. */
const standIns = new WeakMap<Node, Node>();

/** The outputs of a use of a recursive kernel whose inputs may be missing. */
export function skippingOutputs(plain: Node): Record<string, Line> {
  const { kernel, inputs, params, name, firstBar } = plain;
  const node = standIns.get(plain) ?? applyKernel(skipping(kernel, firstBar), inputs, params, name);
  standIns.set(plain, node);
  const { own } = node;
  const outputs = { ...own };
  for (const output of kernel.outputs) {
    const value = own[output];
    const { start } = value;
    const lines = { value, wasSkipped: { ...own.wasSkipped, start }, barsSkipped: { ...own.barsSkipped, start } };
    outputs[output] = applyKernel(counted, lines, { start }).own.result;
  }
  return outputs;
}
