export { defineIndicator } from './define-indicator.ts';
export type { Definition } from './definition.ts';
export { combine } from './graph/combine.ts';
export { defineKernel } from './graph/kernel.ts';
export { type Line, lag, startAt } from './graph/line.ts';
export type { AnyIndicator, Indicator, Stream } from './indicator.ts';
export type { Bar, Bars, Field, Source, Time } from './input/fields.ts';
export type * from './member.ts';
export type { Meta } from './meta.ts';
export {
  choiceOption,
  integerOption,
  numberOption,
  type OptionSpec,
  periodOption,
  textOption,
} from './option-specs.ts';
export type * from './plot.ts';
export { simdAvailable } from './run/runners.ts';
export type { Gaps } from './setup.ts';
export type { Snapshot } from './snapshot.ts';
