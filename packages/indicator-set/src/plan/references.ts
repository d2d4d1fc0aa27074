import { mergeRuleOf } from '@windrow/bars/internal';
import { refuse } from '@windrow/core-empty/internal';
import { CALLER } from '../errors.ts';
import type { PlannedMember, Reference } from './planned-member.ts';
import type { Slots } from './slots.ts';
import type { Timeframe } from './timeframe.ts';

export const BAR_FIELDS = ['open', 'high', 'low', 'close', 'volume'];
export const MEANS = ['hl2', 'hlc3', 'ohlc4', 'hlcc4'];

/** What a member can read. */
export interface Scope {
  slots: Slots;
  columns: readonly string[];
  /** The outputs of the members so far, by the names under which they are read: `fast`, `macd.signal`. */
  outputs: Map<string, { member: PlannedMember; index: number }>;
  /** The names of all the set's members. */
  names: string[];
}

export const fieldReference = (field: string, { slots }: Scope): Reference => ({
  slot: slots.input(field),
  merge: mergeRuleOf(field),
  field,
});

/** Finds the `source`, `x` or `y` of a member that runs on `timeframe`. An earlier member hides a field of its name. */
export function referenceTo(name: unknown, key: string, scope: Scope, timeframe?: Timeframe): Reference {
  const merge = mergeRuleOf('close');
  if (typeof name === 'number') return { slot: scope.slots.level(name, key), merge };
  if (typeof name !== 'string') return refuseReference(name, key, scope);

  const output = scope.outputs.get(name);
  if (output) {
    const { member, index } = output;
    // Members of one timeframe read each other's value of the same longer bar, whether or not that has closed.
    if (timeframe && member.timeframe?.id === timeframe.id) {
      return { slot: member.openSlots[index], merge: (_, next) => next, member };
    }
    return { slot: member.slots[index], merge, member };
  }
  const isInput = BAR_FIELDS.includes(name) || scope.columns.includes(name) || name === 'x' || name === 'y';
  return isInput ? fieldReference(name, scope) : refuseReference(name, key, scope);
}

function refuseReference(name: unknown, key: string, { outputs, columns, names }: Scope): never {
  const earlier = [...outputs.keys()];
  const itsOutputs = earlier.filter((output) => output.startsWith(`${name}.`));
  if (itsOutputs.length) refuse(CALLER, key, `one output of ${name}: ${itsOutputs.join(', ')}`, name, RangeError);

  const isKnownOutput = (member: string) => earlier.some((output) => `${output}.`.startsWith(`${member}.`));
  const later = names.find((member) => `${name}.`.startsWith(`${member}.`) && !isKnownOutput(member));
  if (later) refuse(CALLER, key, `an earlier member, and ${later} does not come before this one`, name, RangeError);

  const choices = [...earlier, ...columns, ...BAR_FIELDS, ...(key === 'source' ? MEANS : []), 'or a number'];
  return refuse(CALLER, key, `one of ${choices.join(', ')}`, name, RangeError);
}
