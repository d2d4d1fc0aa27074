import type { Meta } from '@windrow/engine';
import { code } from '../../build/hovers/facts.ts';

type Exemption = NonNullable<Meta['exemptions']>[number];

const WORDS: Record<Exemption['kind'], string> = {
  startsLate: 'the first value can come after the warm-up',
  noValue: 'a bar after the warm-up can have no value',
  noValueWhenFlat: 'flat prices can give no value',
  noValueAtZero: 'prices and volume of 0 can give no value',
  movesWhenFlat: 'the result moves even on flat prices',
  dependsOnScale: 'the result depends on the unit of price',
  neverForgets: 'the result never forgets a wild tick',
  leavesRange: 'the result can leave its range',
  linearCost: 'the time per bar grows in proportion',
};

const listOf = (items: readonly (number | string)[], type: 'conjunction' | 'disjunction') =>
  new Intl.ListFormat('en-GB', { type }).format(items.map(code));

const conditionOf = (values: NonNullable<Exemption['when']>) =>
  Object.entries(values)
    .map(([option, choices]) => `${code(option)} is ${listOf(choices, 'disjunction')}`)
    .join(' and ');

/** An exemption as a clause, such as "the result never forgets a wild tick when `anchor` is `none`". */
export const exemptionInWords = ({ kind, options, fields, outputs, when, unless }: Exemption): string =>
  [
    WORDS[kind],
    options && `to ${listOf(options, 'conjunction')}`,
    fields && `in ${listOf(fields, 'disjunction')}`,
    when && `when ${conditionOf(when)}`,
    unless && `unless ${conditionOf(unless)}`,
    outputs && `(${listOf(outputs, 'conjunction')} only)`,
  ]
    .filter(Boolean)
    .join(' ');
