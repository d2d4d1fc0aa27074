import type { TalibMeta } from './types.ts';

const isNamed = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !(Symbol.iterator in value);

const signature = ({ name, inputs, parameters }: TalibMeta): string =>
  `${name}(${[...inputs, ...parameters.map((parameter) => parameter.name)].join(', ')})`;

/** An input left out of a stream's bar would otherwise pass for a gap. */
export function checkBar({ name, inputs }: TalibMeta, values: unknown[]): void {
  if (values.length < inputs.length) throw new TypeError(`${name}: a bar is the arguments ${inputs.join(', ')}`);
}

export function checkInputs(meta: TalibMeta, args: unknown[]): void {
  const { name, inputs } = meta;
  inputs.forEach((input, k) => {
    if (typeof args[k] !== 'object' || !args[k] || isNamed(args[k])) {
      throw new TypeError(`${name}: ${input} must be a series; the call is ${signature(meta)}`);
    }
  });
}

/** The first arguments, as the engine takes them: a lone series, or an object of columns. */
export function inputsOf(meta: TalibMeta, args: unknown[]): unknown {
  checkInputs(meta, args);
  const { inputs } = meta;
  return inputs.length === 1 ? args[0] : Object.fromEntries(inputs.map((input, k) => [input, args[k]]));
}

/** Parameters given by position and by name, as one object. The engine checks their values. */
export function parametersOf(meta: TalibMeta, args: unknown[]): Record<string, unknown> {
  const { name, parameters } = meta;
  const last = args.at(-1);
  const [positional, named] = isNamed(last) ? [args.slice(0, -1), { ...last }] : [args, {}];
  for (const key in named) {
    if (key !== 'out' && !parameters.some((parameter) => parameter.name === key)) {
      throw new TypeError(`${name}: unknown parameter "${key}"; the call is ${signature(meta)}`);
    }
  }
  positional.forEach((value, k) => {
    if (value === undefined) return;
    if (k >= parameters.length) throw new TypeError(`${name}: too many arguments; the call is ${signature(meta)}`);
    const key = parameters[k].name;
    if (named[key] !== undefined) throw new TypeError(`${name}: ${key} is given both by position and by name`);
    named[key] = value;
  });
  return named;
}
