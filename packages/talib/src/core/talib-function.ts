import { type Field, type Line, startAt } from '@windrow/engine';
import { buildIndicator, type LooseDefinition } from '@windrow/engine/internal';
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
  /** All outputs are whole numbers. */
  integer?: boolean;
  /** Or only these are. */
  integerOutputs?: readonly NoInfer<Outputs>[number][];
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
    integerOutputs: [...(integer ? outputs : (mapping.integerOutputs ?? []))],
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
  const definition: LooseDefinition = {
    name,
    inputs: (inputs.length === 1 ? ['value'] : inputs) as Field[],
    // Outputs are named by their place in the tuple.
    ...(outputs.length > 1 && { outputs: Object.keys(outputs) }),
    options: Object.fromEntries(parameters.map((parameter) => [parameter.name, parameter])),
    wire(lines: Record<string, Line>, values: Record<string, number>) {
      const named = inputs.map((input) => [input, inputs.length === 1 ? lines.value : lines[input]]);
      const wired = wire({ ...Object.fromEntries(named), time: lines.time }, values);
      return Array.isArray(wired) ? Object.fromEntries(startingTogether(wired).entries()) : wired;
    },
  };
  return buildIndicator(definition, integer ? 0 : NaN);
}

/** TA-Lib gives no output until it has them all. */
function startingTogether(lines: Line[]): Line[] {
  const start = Math.max(...lines.map((line) => line.start));
  return lines.map((line) => startAt(line, start));
}
