import type { Line, Operand } from '@windrow/engine';
import { buildIndicator, type Setup, setupOf } from '@windrow/engine/internal';
import { CALLER } from '../errors.ts';
import type { Plan } from './plan.ts';
import type { PlannedMember } from './planned-member.ts';

/** It reads the bars alone, takes no mean of their fields, needs no times and cannot refuse a bar. */
const isPlain = ({ inputs, about, takesSeries, mayThrow }: PlannedMember): boolean =>
  !mayThrow && inputs.every(({ member }) => !member) && (takesSeries || about.indicator.meta.inputs[0] !== 'value');

function wireMember({ about, inputs, outputs, takesSeries }: PlannedMember, bySlot: Operand[]): Line[] {
  const named = Object.fromEntries(inputs.map(({ key, slot }) => [key, bySlot[slot]]));
  const wired = about.indicator.of(takesSeries ? bySlot[inputs[0].slot] : named, about.options);
  return outputs ? outputs.map((output) => (wired as Record<string, Line>)[output]) : [wired as Line];
}

/**
 * A set of plain members wired as one indicator, with an output for each of `outputSlots`. That reads each field once
 * and runs the members in one loop. It stands for the set only on bars without gaps, as each member has gaps of its own.
 */
export function jointSetupOf({ members, fields, slots, outputSlots }: Plan): Setup | undefined {
  if (members.length === 0 || !members.every(isPlain) || fields.includes('value')) return undefined;
  const wire = (lines: Record<string, Line>) => {
    const bySlot: Operand[] = [];
    for (const [field, slot] of slots.inputs) bySlot[slot] = lines[field];
    for (const [slot, level] of slots.levels) bySlot[slot] = level;
    const wired = members.flatMap((member) => wireMember(member, bySlot));
    return Object.fromEntries(outputSlots.map((slot, k) => [slot, wired[k]]));
  };
  return setupOf(buildIndicator({ name: CALLER, inputs: fields, outputs: outputSlots.map(String), wire }, NaN), {});
}
