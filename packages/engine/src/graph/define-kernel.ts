import { refuse } from '@windrow/core-empty/internal';
import { applyKernel } from './apply.ts';
import type { Kernel } from './kernel.ts';
import type { Line, Operand } from './line.ts';
import { toLines } from './operand.ts';
import { skippingOutputs } from './skipping.ts';

/** Applies a kernel. Snapshots store the state of this use under `name`, which is the kernel's own by default. */
export type KernelFunction<In extends string, Out extends string, Param extends string> = (
  inputs: Record<In, Operand>,
  params?: Record<Param, number>,
  name?: string,
) => Record<Out, Line>;

/** Turns a kernel into a function from lines to lines, for use in `wire`. */
export function defineKernel<
  const In extends string,
  const Out extends string,
  const Param extends string = never,
  Kept extends string = never,
  Cache = undefined,
>(kernel: Kernel<In, Out, Param, Kept, Cache>): KernelFunction<In, Out, Param>;
export function defineKernel(kernel: Kernel): KernelFunction<string, string, string> {
  for (const key of ['inputs', 'outputs'] as const) {
    if (!Array.isArray(kernel?.[key])) refuse('defineKernel', key, 'a list of names', kernel?.[key]);
  }
  if (typeof kernel.run !== 'function') refuse('defineKernel', 'run', 'a function', kernel.run);
  const caller = `the kernel ${kernel.name ?? `for ${kernel.outputs}`}`;

  return (given, params = {}, name = undefined) => {
    const inputs = toLines(caller, kernel.inputs, given);
    for (const param of kernel.params ?? []) {
      // A user's kernel may have a default for a parameter that is passed as undefined.
      const isAbsent = kernel.twin ? params[param] === undefined : !(param in params);
      if (isAbsent) refuse(caller, `the parameter ${param}`, 'a number', undefined);
    }
    const node = applyKernel(kernel, inputs, params, name);
    const mustSkip = kernel.state && kernel.inputs.some((input) => inputs[input].column.mayBeMissing);
    return mustSkip ? skippingOutputs(node) : node.own;
  };
}
