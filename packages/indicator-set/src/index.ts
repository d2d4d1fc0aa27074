export { indicatorSet } from './indicator-set.ts';
export type { SetOptions } from './plan/set-options.ts';
export type { SetSnapshot } from './snapshot/format.ts';
export type { IndicatorSet, SetMember, SetResult, SetStream, SetValue } from './types.ts';
