// What indicator sets merge their longer bars with. It is no part of the API.
export { type MergeRule, mergeRuleOf } from './merging/rules.ts';
