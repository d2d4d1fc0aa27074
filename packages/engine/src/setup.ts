import type { Definition } from './definition.ts';
import { refuse } from './errors.ts';
import { type Line, newLine } from './graph/line.ts';
import { type Plan, planOf } from './graph/plan.ts';
import { meanOfFields, SOURCES } from './input/sources.ts';
import type { Runner } from './run/runner.ts';

/**
 * What a missing bar does. `skip`: it gives NaN and does not count. `fill`: the last bar is repeated.
 * `reset`: the indicator warms up again. `throw`: it is refused.
 */
export type Gaps = 'skip' | 'fill' | 'reset' | 'throw';

export type Options = Record<string, number | string>;

/** A definition with its options chosen: all that its batch calls and streams have in common. */
export interface Setup {
  name: string;
  /** The names of the outputs, if there are several. */
  names: Definition['outputs'];
  /** Makes a stream's result object, if there are several outputs. */
  row: Definition['row'];
  /** What a batch result holds where there is no value. Only TA-Lib's integer functions set it, to 0: it is not public. */
  blank: number;
  options: Options;
  gaps: Gaps;
  plan: Plan;
  /** The bar field behind each input of the plan. */
  fields: string[];
  /** It reads one field, so a plain series will do. */
  takesSeries: boolean;
  /** Kept from one batch call to the next. */
  runner?: Runner;
}

/** Wires the definition once per option set, over the same inputs. The sets must agree in how they read bars. */
export function setUp(
  { name, inputs, outputs: names, row, blank = NaN, wire }: Definition & Partial<Pick<Setup, 'blank'>>,
  optionSets: Options[],
): Setup {
  const [options] = optionSets;
  const source = options.source as string | undefined;
  const parts = source ? (SOURCES[source] ?? [source]) : [...inputs];
  const lines = Object.fromEntries([...parts, 'time'].map((field) => [field, newLine(field)]));
  const value = source && (lines[source] ?? meanOfFields(lines, parts));
  const outputs = optionSets.flatMap((set) => {
    const wired = wire({ ...lines, value } as never, set);
    return names?.map((key) => wired[key]) ?? (wired as unknown as Line);
  });
  for (const line of outputs) if (!line?.column) refuse(name, 'each output', 'a line', line);
  const plan = planOf(Object.values(lines), outputs);
  const fields = plan.inputs.map(({ column }) => column.name);
  return {
    name,
    names,
    row: names && (row ?? ((columns, i) => Object.fromEntries(names.map((key, k) => [key, columns[k][i]])))),
    blank,
    options,
    gaps: options.gaps as Gaps,
    plan,
    fields,
    takesSeries: Boolean(source) && fields.length === 1,
  };
}
