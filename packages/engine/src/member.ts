import type { AnyIndicator } from './indicator.ts';
import type { Field } from './input/fields.ts';

/** An indicator and its options, as `with` gives them. The set that takes it checks the options. */
export interface Member<In extends Field = Field, Output extends string = string> {
  readonly indicator: AnyIndicator;
  readonly options: unknown;
  /** Absent at run time. It tells the compiler what the member reads and gives. */
  readonly types?: { inputs: In; outputs: Output };
}

/** The type of an indicator's `with`. */
export type With<In extends Field, Output extends string, Options> = (options?: Options | number) => Member<In, Output>;
