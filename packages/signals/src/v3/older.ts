import type Big from 'big.js';
import type { Composite } from '../core/built-in.ts';
import { RUN } from '../core/run.ts';
import { PARTS } from '../core/setup.ts';
import { ShownInputs } from '../core/shown-inputs.ts';
import type { TechnicalIndicator } from '../core/technical-indicator.ts';
import type * as newer from '../index.ts';
import type { Series } from './bases.ts';
import type { FasterMovingAverageTypes, Indicator, MACDConfig, MovingAverageTypes } from './types.ts';

type Newer = { getResultOrThrow(): unknown };

export declare class SingleValued<Result, Input, Returned extends Result | undefined> extends Series<Result, Input> {
  /** Takes an input. Returns its result, or undefined. */
  update(input: Input): Returned;
  override updates(inputs: readonly Input[]): Result | undefined;
}

export interface ManyValued<Result, Input> extends Indicator<Result, Input> {
  /** Takes an input. Returns its result, or undefined. */
  update(input: Input): Result | undefined;
}

type Methods<Instance> = Instance extends {
  getResultOrThrow(): infer Result;
  update(input: infer Input): infer Returned;
}
  ? [Result] extends [Big | number]
    ? SingleValued<Result, Input, null extends Returned ? Result | undefined : Result>
    : ManyValued<Result, Input>
  : never;

export type Older<Instance> = Methods<Instance> & {
  readonly [Key in Exclude<
    keyof Instance,
    symbol | keyof Methods<Instance> | keyof TechnicalIndicator<never, never>
  >]: OlderValue<Instance[Key]>;
};

/** An argument or property, with the newer classes exchanged for the older. */
export type OlderValue<Value> = Value extends Newer
  ? Older<Value>
  : Value extends newer.MovingAverageTypes
    ? MovingAverageTypes
    : Value extends newer.FasterMovingAverageTypes
      ? FasterMovingAverageTypes
      : Value extends newer.MACDConfig
        ? MACDConfig
        : Value;

type OlderArguments<Args extends unknown[]> = { [Index in keyof Args]: OlderValue<Args[Index]> };

export type OlderClass<Class> = Class extends new (
  ...args: infer Args
) => infer Instance
  ? (new (...args: OlderArguments<Args>) => Older<Instance>) & Omit<Class, 'prototype' | symbol>
  : never;

/**
 * A subclass with the older API. `parts` are the older classes of the indicators that it shows as properties.
 * With `showsAll`, it keeps every input to show, and not just the latest.
 */
export function older<Class extends new (...args: never[]) => Newer>(
  Base: Class,
  parts: object[] = [],
  { showsAll = false } = {},
): OlderClass<Class> {
  // The older methods have other return types, so the class is written against `unknown` and typed by the above.
  const Parent = Base as unknown as new (...args: unknown[]) => Composite<unknown, unknown, unknown>;
  class Adapter extends Parent {
    static readonly [PARTS] = parts;

    constructor(...args: unknown[]) {
      super(...args);
      const run = this[RUN];
      run.plainUpdate = Adapter.prototype.update;
      if (showsAll) run.shown = new ShownInputs(Infinity);
    }
    override update(input: unknown, replace?: boolean) {
      return super.update(input, replace) ?? undefined;
    }
    override updates(inputs: readonly unknown[]) {
      super.updates(inputs);
      return this.result as never;
    }
    override getResult() {
      return this.getResultOrThrow();
    }
  }
  return Adapter as unknown as OlderClass<Class>;
}
