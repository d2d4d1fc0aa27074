import type { Node, Twin } from './kernel.ts';
import type { Column, Line } from './line.ts';

/** The wiring of an indicator, put in the order in which it runs. */
export interface Plan {
  inputs: Line[];
  outputs: Line[];
  /** The nodes that an output depends on, each after those that it reads. */
  nodes: Node[];
  columns: Column[];
  /** The longest past of any column. */
  reach: number;
  lookback: number;
  /** From this bar on every output has a value, and every node needs nothing but `run`. */
  settled: number;
  /** Regroups a runner's steps for speed, if any of the kernels has brought the linker. */
  schedule?: Twin['schedule'];
}

export const largest = <Item>(items: Item[], measure: (item: Item) => number): number =>
  Math.max(...items.map(measure));

/** How many past bars of a window must be computed again on restore. A recursive node's past is stored instead. */
export const barsToRedo = ({ kernel, own }: Node): number =>
  kernel.state ? 0 : largest(Object.values(own), ({ column }) => column.past);

/** Of the `given` inputs, the time counts only if an output depends on it. */
export function planOf(given: Line[], outputs: Line[]): Plan {
  const reached = new Set<Node>();
  const visit = ({ column: { writer } }: Line) => {
    if (!writer || reached.has(writer)) return;
    Object.values(writer.inputs).forEach(visit);
    reached.add(writer);
  };
  outputs.forEach(visit);
  const nodes = [...reached];

  const columns = new Set<Column>();
  const keep = ({ column, lag }: Line, bars = 0) => {
    column.past = Math.max(column.past, lag + bars);
    columns.add(column);
  };
  for (const line of outputs) keep(line);
  for (const node of [...nodes].reverse()) {
    for (const name in node.own) keep(node.own[name], node.kernel.state?.[name]);
    for (const name in node.inputs) keep(node.inputs[name], barsToRedo(node) + (node.history[name] ?? 0));
  }
  const inputs = given.filter(({ column }) => column.name !== 'time' || columns.has(column));
  // Filling a gap repeats the previous bar.
  for (const line of inputs) keep(line, 1);

  const lookback = largest(outputs, (line) => line.start);
  return {
    inputs,
    outputs,
    nodes,
    columns: [...columns],
    reach: largest([...columns], (column) => column.past),
    lookback,
    schedule: nodes.find(({ kernel }) => kernel.twin?.schedule)?.kernel.twin?.schedule,
    settled: Math.max(
      lookback,
      largest(nodes, (node) => node.steady + 1),
    ),
  };
}
