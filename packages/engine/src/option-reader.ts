import type { Definition } from './definition.ts';
import { isObject, refuse } from './errors.ts';
import { SOURCES } from './input/sources.ts';
import { checkOption, choiceOption, type OptionSpecs } from './option-specs.ts';
import { type Memo, remember } from './remember.ts';
import { type Options, type Setup, setUp } from './setup.ts';

const SETUPS_KEPT = 64;

/** Makes the two functions that check a caller's options for a definition and fill in the defaults. */
export function optionReader(definition: Definition) {
  const { name } = definition;
  const specs: OptionSpecs = { ...definition.options, gaps: choiceOption(['skip', 'fill', 'reset', 'throw'], '') };
  if (definition.inputs[0] === 'value') {
    specs.source = choiceOption(['close', 'open', 'high', 'low', 'volume', ...Object.keys(SOURCES)], '');
  }
  const keys = Object.keys(specs);
  const defaults: unknown[] = keys.map((key) => specs[key].default);
  const recent: Memo<Setup> = [];

  function valuesOf(given: unknown = {}): unknown[] {
    const options = typeof given === 'number' && specs.period ? { period: given } : given;
    if (!isObject(options)) refuse(name, 'options', 'an object', given);
    const values = [...defaults];
    for (const key in options) {
      if (key === 'out') continue;
      const k = keys.indexOf(key);
      const value = options[key];
      if (k < 0) refuse(name, 'an option', `one of ${keys.join(', ')}`, key);
      if (value !== undefined) values[k] = value;
    }
    return values;
  }

  function optionsFor(given: unknown): Options {
    const options: Options = {};
    valuesOf(given).forEach((value, k) => {
      checkOption(name, keys[k], specs[keys[k]], value);
      // JSON has no -0, and a restored stream must get the options of the original.
      if (value !== undefined) options[keys[k]] = value === 0 ? 0 : (value as number | string);
    });
    return options;
  }

  /** One setup for one option set, or for several of a sweep. Recent ones are kept, so a repeated call is cheap. */
  function setupFor(...sets: unknown[]): Setup {
    if (recent.length > SETUPS_KEPT) recent.pop();
    const values = sets.length > 1 ? sets.flatMap(valuesOf) : valuesOf(sets[0]);
    return remember(recent, values, () => setUp(definition, sets.map(optionsFor)));
  }

  return [optionsFor, setupFor] as const;
}
