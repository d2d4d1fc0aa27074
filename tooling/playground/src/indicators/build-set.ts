import type { Member } from '@windrow/engine';
import { type IndicatorSet, indicatorSet, type SetOptions } from '@windrow/indicator-set';
import { messageOf } from '../dom.ts';
import { type Choice, optionsOf } from './choice.ts';
import type { Applied } from './market-panel.ts';

export interface Built {
  /** Absent while no choice works. */
  set?: IndicatorSet;
  options: SetOptions;
  working: Choice[];
  /** Why each of the others was left out. */
  problems: Map<Choice, string>;
}

/** The set of all the choices that suit the bars. One that is wrong does not keep the rest off the chart. */
export function buildSet(choices: readonly Choice[], { bars, timeframe, calendar }: Applied): Built {
  const options = { ...(timeframe && { interval: timeframe }), ...calendar };
  const built: Built = { options, working: [], problems: new Map() };
  let members: Record<string, Member> = {};
  for (const choice of choices) {
    try {
      const more = { ...members, [choice.name]: choice.indicator.with(optionsOf(choice)) };
      const set = indicatorSet(more, options);
      const missing = set.fields.filter((field) => !(field in bars));
      if (missing.length > 0) throw new Error(`These prices have no ${missing.join(' or ')} column.`);
      [members, built.set] = [more, set];
      built.working.push(choice);
    } catch (error) {
      built.problems.set(choice, messageOf(error).replace(/^indicatorSet: /, ''));
    }
  }
  return built;
}
