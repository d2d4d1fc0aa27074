import { constant } from './assemble.ts';

/** One use of a kernel. */
export interface Call {
  /**
   * Its code for one vector, as the build compiled it. `{x}` reads and `{=x}` writes a column, a parameter or a variable;
   * `{x@k}` is a column at the counter `$k`; `{%x}` is a parameter as a plain double; `[x? yes : no]` is one side or
   * the other, by whether a parameter is above 0.
   */
  parts: string[];
  isRecursive: boolean;
  addresses: Record<string, number>;
  params: Record<string, number>;
  /** Outputs that only the calls of its own section read. They stay in registers. */
  unstored: string[];
}

/** The function that is being linked, and how it comes by parameters and addresses. */
export interface Frame {
  /** The locals that hold the elements that have been loaded or computed on this turn. */
  held: Set<string>;
  param(call: Call, name: string): string;
  /** Code for the address of a column at a counter, and the offset that a load or a store must add to it. */
  address(call: Call, name: string, counter: string): [code: string, offset: number];
}

/** In a module for one plan both are constants. That frees registers, and shows where lagged views of a column meet. */
export const fixedFrame = (): Frame => ({
  held: new Set(),
  param: ({ params }, name) => constant(params[name]),
  address: ({ addresses }, name, counter) => [`get $${counter}`, addresses[name]],
});

/** In a general module they are arguments, in the order in which they are first asked for. */
export function generalFrame(args: Set<string>): Frame {
  const calls: Call[] = [];
  const argument = (local: string) => {
    args.add(local);
    return `get ${local}`;
  };
  return {
    held: new Set(),
    param(call, name) {
      if (!calls.includes(call)) calls.push(call);
      return argument(`%${name}.${calls.indexOf(call)}`);
    },
    address: ({ addresses }, name, counter) => [`${argument(`&${addresses[name]}`)} get $${counter} i32.add`, 0],
  };
}
