import { isObject, refuse } from '@windrow/core-empty/internal';
import type { LooseDefinition } from './definition.ts';

const isListOfNames = (list: unknown): boolean =>
  Array.isArray(list) && list.length > 0 && list.every((name) => typeof name === 'string');

/** Refuses a definition that could not work. What `wire` does is checked when it runs. */
export function checkDefinition(definition: LooseDefinition): void {
  if (typeof definition?.name !== 'string') refuse('defineIndicator', 'name', 'a string', definition?.name);
  const { name, inputs, outputs, options = {}, wire } = definition;
  if (!isListOfNames(inputs)) refuse(name, 'inputs', "a list of fields, such as ['high', 'low']", inputs);
  const prices = inputs.filter((field) => field !== 'time');
  if (inputs.includes('value') && (inputs[0] !== 'value' || prices.length > 1)) {
    refuse(name, 'inputs', "['value'] alone for any one series, or fields such as ['close', 'volume']", `${inputs}`);
  }
  if (outputs !== undefined && !isListOfNames(outputs)) refuse(name, 'outputs', 'a list of names', outputs);
  if (typeof wire !== 'function') refuse(name, 'wire', 'a function', wire);

  const taken = inputs[0] === 'value' ? ['gaps', 'out', 'source'] : ['gaps', 'out'];
  for (const [key, spec] of Object.entries(options)) {
    if (taken.includes(key)) refuse(name, "an option's name", `none of the built-in ${taken.join(', ')}`, key);
    if (!isObject(spec)) refuse(name, `the option ${key}`, 'declared by periodOption, numberOption or the like', spec);
  }
}
