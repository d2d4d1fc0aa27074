import { isStateful, type Line, type Node } from '../graph/line.ts';
import { fieldsReadBy, nodesBehind } from '../graph/plan.ts';
import type { Setup } from '../setup.ts';

/** The name under which a snapshot stores each stateful node. */
export type StateNames = Map<Node, string>;

function groupedBy(nodes: Node[], keyOf: (node: Node) => string): Map<string, Node[]> {
  const groups = new Map<string, Node[]>();
  for (const node of nodes) groups.set(keyOf(node), [...(groups.get(keyOf(node)) ?? []), node]);
  return groups;
}

/** Format 1 counts the uses of a kernel in the order in which the outputs reach them: `name`, `name2` and so on. */
export function namesInFormat1({ plan }: Setup): StateNames {
  const names: StateNames = new Map();
  for (const [name, uses] of groupedBy(plan.nodes.filter(isStateful), (node) => node.name)) {
    for (const [k, node] of uses.entries()) names.set(node, k === 0 ? name : `${name}${k + 1}`);
  }
  return names;
}

/**
 * Format 2 tells the uses of a kernel apart by what they are, so that the order of the outputs does not matter: by the
 * parameters in which they differ, as in `exponential(alpha=0.5)`; failing that, by the bar fields that they come from;
 * then by the outputs that they feed; and only then by counting, with the outputs in alphabetical order.
 */
export function namesInFormat2({ plan, outputNames = ['value'] }: Setup): StateNames {
  const outputs = [...outputNames]
    .sort()
    .map((name): [string, Line] => [name, plan.outputs[outputNames.indexOf(name)]]);
  const nodes = nodesBehind(outputs.map(([, line]) => line)).filter(isStateful);

  const traits: ((node: Node, alike: Node[]) => unknown[])[] = [
    ({ params }, alike) =>
      Object.keys(params)
        .filter((key) => alike.some((other) => !Object.is(other.params[key], params[key])))
        .sort()
        // Hosts may differ in the last digits of a parameter that comes from Math.cos or the like.
        .map((key) => `${key}=${Number(Number(params[key]).toPrecision(8))}`),
    ({ own }) => [...new Set(fieldsReadBy(nodesBehind(Object.values(own))))].sort(),
    (node) => outputs.filter(([, line]) => nodesBehind([line]).includes(node)).map(([name]) => `to ${name}`),
    (node, alike) => [`${alike.indexOf(node) + 1} of ${alike.length}`],
  ];

  const names: StateNames = new Map();
  function tellApart(alike: Node[], name: string, depth: number): void {
    if (alike.length === 1) {
      names.set(alike[0], name);
      return;
    }
    const groups = groupedBy(alike, (node) => traits[depth](node, alike).join(', '));
    for (const [trait, group] of groups) tellApart(group, groups.size > 1 ? `${name}(${trait})` : name, depth + 1);
  }
  for (const [name, uses] of groupedBy(nodes, (node) => node.name)) tellApart(uses, name, 0);
  return names;
}
