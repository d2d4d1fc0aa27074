import { periodsOf } from '@windrow/calendar';
import type { AnyIndicator, Member } from '@windrow/engine';
import { setupOf } from '@windrow/engine/internal';
import { CALLER } from '../errors.ts';
import { defaultSources, type MemberOptions, RESTART_INTERVALS, readMemberOptions } from './member-options.ts';
import type { Input, PlannedMember, Reference, SetMember } from './planned-member.ts';
import { fieldReference, MEANS, referenceTo, type Scope } from './references.ts';
import type { SetOptions } from './set-options.ts';
import { type Timeframe, timeframeOf } from './timeframe.ts';

/** A member that follows every bar needs the same of the members of its timeframe that it reads. */
function followEveryBar(member: PlannedMember): void {
  member.followsEveryBar = true;
  for (const { member: read, slot } of member.inputs) {
    if (read?.openSlots.includes(slot) && !read.followsEveryBar) followEveryBar(read);
  }
}

/** Checks the options of a member's indicator, and finds each of its inputs. */
function connect(
  indicator: AnyIndicator,
  own: MemberOptions['own'],
  sources: MemberOptions['sources'],
  scope: Scope,
  timeframe?: Timeframe,
) {
  // The indicator itself takes the mean of several fields. Any other source is handed to it as the close.
  const { source } = sources;
  const isMean = MEANS.includes(source as string) && !scope.outputs.has(source as string);
  const named = new Map<string, Reference>();
  for (const [key, from] of isMean ? [] : Object.entries(sources)) {
    named.set(key === 'source' ? 'close' : key, referenceTo(from, key, scope, timeframe));
  }
  const setup = setupOf(indicator, isMean ? { ...own, source } : own);
  const inputs: Input[] = setup.fields.map((key) => ({ key, ...(named.get(key) ?? fieldReference(key, scope)) }));
  return { setup, inputs };
}

export function planMember(name: string, given: Member, set: SetOptions, scope: Scope): PlannedMember {
  const { own, sources, ...timing } = readMemberOptions(given, set);
  const timeframe = timing.timeframe === undefined ? undefined : timeframeOf(timing.timeframe, set);

  const { setup, inputs } = connect(given.indicator, own, sources, scope, timeframe);
  const { options, outputNames: outputs, takesSeries, plan } = setup;

  const needsTime = Boolean(timeframe || timing.restart || set.session);
  if (needsTime) scope.slots.input('time');
  const needed = new Set([...(needsTime ? ['time'] : []), ...inputs.flatMap(({ field }) => field ?? [])]);
  const newSlots = () => (outputs ?? ['value']).map(() => scope.slots.next());
  const member: PlannedMember = {
    about: Object.freeze({
      name,
      indicator: given.indicator,
      options: Object.freeze({ ...options }),
      sources: Object.freeze({ ...defaultSources(given.indicator), ...sources } as SetMember['sources']),
      fields: Object.freeze([...needed]),
      ...timing,
    }),
    setup,
    callOptions: { ...options, out: undefined },
    inputs,
    priceSlots: setup.fields.includes('time') ? undefined : inputs.map(({ slot }) => slot),
    takesSeries,
    outputs,
    slots: newSlots(),
    openSlots: timeframe ? newSlots() : [],
    timeframe,
    restarts: timing.restart && periodsOf(RESTART_INTERVALS[timing.restart], set, CALLER),
    followsEveryBar: false,
    lookback: plan.lookback,
    hasVaryingWindow: plan.nodes.some(({ kernel }) => kernel.keep),
    checksAllTimes: plan.nodes.some(({ kernel }) => kernel.timeChecks?.all),
    mayThrow: needsTime || options.gaps === 'throw' || setup.mayThrow,
  };
  // A stream refuses a longer bar that has only gaps so far, and a batch call must do the same.
  if (timeframe && (timing.developing || options.gaps === 'throw')) followEveryBar(member);
  return member;
}
