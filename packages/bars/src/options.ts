import { isObject, refuse } from '@windrow/core-empty/internal';
import { quote } from './errors.ts';

/** Refuses anything but an object of the known options, so that a misspelt one is never ignored. */
export function requireOptions(caller: string, options: unknown, known: readonly string[]): void {
  if (!isObject(options)) refuse(caller, 'options', 'an object', options);
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue;
    throw new TypeError(`${caller}: there is no option ${quote(name)}; the options are ${known.join(', ')}`);
  }
}

/** Refuses a value that is given and is none of the choices. */
export function requireChoice(caller: string, name: string, value: unknown, choices: readonly unknown[]): void {
  if (value !== undefined && !choices.includes(value)) refuse(caller, name, `one of ${choices.join(', ')}`, value);
}

export function requirePositive(caller: string, name: string, value: unknown): asserts value is number {
  if (typeof value === 'number' && value > 0 && value < Infinity) return;
  refuse(caller, name, 'a positive number', value, typeof value === 'number' ? RangeError : TypeError);
}
