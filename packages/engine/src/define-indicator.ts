import { batch, sweep } from './batch.ts';
import type { Definition } from './definition.ts';
import type { Line } from './graph/line.ts';
import type { Indicator } from './indicator.ts';
import type { Field } from './input/fields.ts';
import { optionReader } from './option-reader.ts';
import type { OptionSpecs } from './option-specs.ts';
import { readSnapshot } from './snapshot.ts';
import { LiveStream } from './stream.ts';

/** Turns one definition into a batch function with `stream`, `restore`, `sweep`, `lookback`, `of` and `meta`. */
export function defineIndicator<
  const In extends Field,
  Specs extends OptionSpecs = Record<never, never>,
  const Output extends string = never,
>(definition: Definition<In, Specs, Output>): Indicator<In, Specs, Output>;
export function defineIndicator(definition: unknown): unknown {
  const { wire, row: _, ...about } = definition as Definition;
  const { name, inputs } = about;
  const [optionsFor, setupFor] = optionReader(definition as Definition);
  const indicator = (input: unknown, options: unknown) => batch(setupFor(options), input, options);

  return Object.assign(indicator, {
    sweep: (input: unknown, optionSets: unknown) => sweep(name, setupFor, input, optionSets),
    stream: (options: unknown) => new LiveStream(setupFor(options)),
    restore: (snapshot: unknown) => new LiveStream(...readSnapshot(name, setupFor, snapshot)),
    lookback: (options: unknown) => setupFor(options).plan.lookback,
    of: (lines: Record<string, Line>, options: unknown) =>
      wire(inputs[0] === 'value' ? ({ value: lines } as never) : lines, optionsFor(options)),
    with: (options: unknown) => ({ indicator, options }),
    meta: {
      title: name,
      group: 'custom',
      description: '',
      formula: '',
      outputs: ['value'],
      options: {},
      plot: { pane: 'own' },
      ...about,
    },
  });
}
