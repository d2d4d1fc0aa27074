import { buildIndicator } from './build-indicator.ts';
import type { Definition, LooseDefinition } from './definition.ts';
import type { AnyIndicator, Indicator } from './indicator.ts';
import type { Field } from './input/fields.ts';
import type { OptionSpecs } from './option-specs.ts';

/** Turns one definition into a batch function with `stream`, `restore`, `sweep`, `lookback`, `of`, `with` and `meta`. */
export function defineIndicator<
  const In extends Field,
  Specs extends OptionSpecs = Record<never, never>,
  const Output extends string = never,
>(definition: Definition<In, Specs, Output>): Indicator<In, Specs, Output>;
export function defineIndicator(definition: LooseDefinition): AnyIndicator {
  return buildIndicator(definition, NaN);
}
