import type { AnyIndicator } from '@windrow/engine';
import type { Field } from '@windrow/ohlcv';
import { lacks, messageOf } from './errors.ts';

/** The fields of a bar, in the order in which they are written. */
export const BAR_FIELDS = ['time', 'open', 'high', 'low', 'close', 'volume'] as const;

/** The means of bar fields that the engine takes as a `source`. */
export const MEANS = ['hl2', 'hlc3', 'ohlc4', 'hlcc4'];

/** Where a series comes from: a bar field or an earlier result, another column of the file, or a fixed level. */
export type Reference = { name: string } | { heading: string } | { level: number };

/** An indicator with all that its spec says. */
export interface Study {
  /** As it was typed. */
  spec: string;
  name: string;
  indicator: AnyIndicator;
  /** What the indicator is called with. */
  options: Record<string, number | string>;
  /** The series that stand in for `close`, `x` or `y`. */
  inputs: Record<string, Reference>;
  /** The name of a column for each of `meta.outputs`. */
  columns: string[];
}

/** Bar fields, other columns of the file and results, by name. Each is a whole column, or one bar's number. */
export type Values<Each> = Record<string, Each>;

/** The name under which another column of the file is kept. No field or result has an @. */
export const keyOf = (heading: string): string => `@${heading}`;

/** The other columns of the file that the studies read. */
export function headingsOf(studies: readonly Study[]): string[] {
  const references = studies.flatMap(({ inputs }) => Object.values(inputs));
  return [...new Set(references.flatMap((reference) => ('heading' in reference ? reference.heading : [])))];
}

/** The columns to write: the bar fields that the input has, then the results. Those of one study are a group. */
export const groupsOf = (values: Values<unknown>, studies: readonly Study[]): string[][] => [
  ...BAR_FIELDS.filter((field) => field in values).map((field) => [field]),
  ...studies.map(({ columns }) => columns),
];

/**
 * Gives `compute` the study's input, and adds what it returns to `values`.
 * @param constant makes a series that stays at one level
 */
export function applyStudy<Each extends number | Float64Array>(
  { spec, indicator, inputs, columns }: Study,
  values: Values<Each>,
  constant: (level: number) => Each,
  compute: (input: Values<Each>) => Each | Values<Each>,
): void {
  const input: Values<Each> = {};
  for (const field of BAR_FIELDS) if (field in values) input[field] = values[field];
  for (const [key, from] of Object.entries(inputs)) {
    const name = 'name' in from ? from.name : 'heading' in from ? keyOf(from.heading) : '';
    input[key] = 'level' in from ? constant(from.level) : values[name];
    if (input[key] === undefined) throw lacks(spec, name as Field);
  }
  let result: Each | Values<Each>;
  try {
    result = compute(input);
  } catch (error) {
    // Only the indicator knows which fields these options make it read, and its error names the one that it lacks.
    const words = messageOf(error).split(/\W+/);
    const field = BAR_FIELDS.find((name) => !(name in input) && words.includes(name));
    throw field ? lacks(spec, field) : error;
  }
  const isSingle = typeof result === 'number' || result instanceof Float64Array;
  indicator.meta.outputs.forEach((output, k) => {
    values[columns[k]] = isSingle ? (result as Each) : (result as Values<Each>)[output];
  });
}
