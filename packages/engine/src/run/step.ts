import type { Kernel, Node } from '../graph/kernel.ts';
import type { Line } from '../graph/line.ts';
import type { Compiled, Instantiate } from './workspace.ts';

/** A node bound to memory. */
export interface Step {
  node: Node;
  run: Kernel['run'];
  columns: Record<string, Float64Array>;
  params: Node['params'];
  cache: unknown;
}

/** Steps that run together. From bar `settled` on they need nothing but `run`, and their twin does them all at once. */
export interface Group {
  steps: Step[];
  settled: number;
  twin?: Compiled;
}

export function bindStep(node: Node, view: (line: Line) => Float64Array): Step {
  const columns = Object.fromEntries(
    Object.entries({ ...node.inputs, ...node.own }).map(([name, line]) => [name, view(line)]),
  );
  return { node, run: node.kernel.run, columns, params: node.params, cache: undefined };
}

/**
 * The first bar that a twin can do. One that reads no other bar may start too soon, as nothing reads what it makes of
 * that. Others wait out the warm-up and one more bar, as a recursion without a warm-up has its state zeroed there.
 */
export const settledAt = ({ kernel, steady }: Node): number =>
  kernel.state || kernel.start || kernel.history ? steady + 1 : 0;

export function groupOf(step: Step, instantiate?: Instantiate): Group {
  const { node, columns, params } = step;
  const { twin } = node.kernel;
  return {
    steps: [step],
    settled: settledAt(node),
    twin:
      twin &&
      instantiate?.(twin.code).bind(undefined, ...twin.args.map((name) => columns[name]?.byteOffset ?? params[name])),
  };
}

/** Runs a step in JavaScript over `[from, to)`, where `from` is bar number `bar`, warm-up included. */
export function runStep(step: Step, from: number, to: number, bar: number): void {
  const { columns, params } = step;
  const { kernel, begin, steady } = step.node;
  const first = from + begin - bar;
  if (first >= from && first < to) {
    for (const name in kernel.state) for (let i = first - kernel.state[name]; i < first; i++) columns[name][i] = 0;
  }
  let i = Math.max(from, first);
  for (; i < to && i < from + steady - bar; i++) kernel.start?.(columns, params, i, i - first);
  if (i < to) {
    step.cache ??= kernel.cache?.(params);
    kernel.run(columns, params, i, to, bar + i - from, step.cache);
  }
}
