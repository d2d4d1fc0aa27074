import { type AnyIndicator, defineIndicator, type Field, type Line, startAt } from '@windrow/engine';
import { inputsOf, parametersOf } from './arguments.ts';
import { FunctionStream } from './function-stream.ts';
import type { Parameter } from './parameters.ts';
import { arraysOf } from './results.ts';
import type { Group, Names, TalibFunction, TalibMeta } from './types.ts';

/** How a TA-Lib function follows from the catalogue. Names and orders are those of the Python wrapper. */
export interface Mapping<Inputs extends Names, Params extends Names, Outputs extends Names> {
  name: string;
  group: Group;
  /** The name of the catalogue definition behind it. */
  definition: string | null;
  inputs: Inputs;
  parameters?: { [K in keyof Params]: Parameter<Params[K]> };
  /** `['real']` by default, or `['integer']`. */
  outputs?: Outputs;
  integer?: boolean;
  /** Gives a line, or one per output. */
  wire(lines: Record<Inputs[number], Line>, parameters: Record<NoInfer<Params>[number], number>): Line | Line[];
}

/** Makes a TA-Lib function, with its `lookback`, `stream`, `restore` and `meta`. */
export function talibFunction<
  const Inputs extends Names,
  const Params extends Names = [],
  const Outputs extends Names = ['real'],
>(mapping: Mapping<Inputs, Params, Outputs>): TalibFunction<Inputs, Params, Outputs>;
export function talibFunction(mapping: Mapping<Names, Names, Names>): unknown {
  const { name, group, definition, inputs, parameters = [], integer = false } = mapping;
  const outputs = [...(mapping.outputs ?? [integer ? 'integer' : 'real'])];
  const meta: TalibMeta = {
    name,
    group,
    inputs: [...inputs],
    parameters: [...parameters],
    outputs,
    integer,
    definition,
  };
  const indicator = indicatorFor(meta, mapping.wire);
  const call = (...args: unknown[]) =>
    arraysOf(meta, indicator(inputsOf(meta, args), parametersOf(meta, args.slice(inputs.length))));

  return Object.assign(Object.defineProperty(call, 'name', { value: name }), {
    lookback: (...args: unknown[]) => indicator.lookback(parametersOf(meta, args)),
    stream: (...args: unknown[]) => new FunctionStream(meta, indicator.stream(parametersOf(meta, args))),
    restore: (snapshot: unknown) => new FunctionStream(meta, indicator.restore(snapshot)),
    meta,
  });
}

/** The function as a definition of its own, so that the engine's errors and snapshots use TA-Lib's names. */
function indicatorFor(
  { name, inputs, parameters, outputs, integer }: TalibMeta,
  wire: Mapping<Names, Names, Names>['wire'],
) {
  const common = {
    name,
    blank: integer ? 0 : NaN,
    inputs: (inputs.length === 1 ? ['value'] : inputs) as Field[],
    options: Object.fromEntries(parameters.map((parameter) => [parameter.name, parameter])),
    wire(lines: Record<string, Line>, values: Record<string, number>) {
      const wired = wire(inputs.length === 1 ? { [inputs[0]]: lines.value } : lines, values);
      return (Array.isArray(wired) ? startingTogether(wired) : wired) as never;
    },
  };
  // Outputs are named by their place in the tuple, and spelt out so that the build can make their rows quickly.
  const indicator: unknown =
    outputs.length === 3
      ? defineIndicator({ ...common, outputs: ['0', '1', '2'] })
      : outputs.length === 2
        ? defineIndicator({ ...common, outputs: ['0', '1'] })
        : defineIndicator(common);
  return indicator as AnyIndicator;
}

/** TA-Lib gives no output until it has them all. */
function startingTogether(lines: Line[]): Line[] {
  const start = Math.max(...lines.map((line) => line.start));
  return lines.map((line) => startAt(line, start));
}
