import { type AnyIndicator, choiceOption, type OptionSpec } from '@windrow/engine';
import type { OptionValue } from '../option-control.ts';
import { TIMEFRAMES } from './market.ts';

const COLUMNS = ['close', 'open', 'high', 'low', 'volume'];
const MEANS = ['hl2', 'hlc3', 'ohlc4', 'hlcc4'];
/** The set hands these to its members, so they are chosen once, for the market. */
const OF_THE_MARKET = ['timeZone', 'session'];
/** Each of these takes the place of a period that has no default. */
const INSTEAD_OF_PERIOD = ['window', 'halfLife', 'alpha'];

const TIMEFRAME: OptionSpec = { kind: 'choice', description: 'Runs it on longer bars', choices: TIMEFRAMES };
const LEVEL: OptionSpec = { kind: 'number', description: 'A fixed level in place of the second series' };

/** An indicator on the chart, with what the user has set. */
export interface Choice {
  /** Its name in the set, by which later ones read it. */
  name: string;
  indicator: AnyIndicator;
  settings: Record<string, OptionValue>;
}

/** The names under which the outputs of some studies can be read. */
const outputsOf = (choices: readonly Choice[]) =>
  choices.flatMap(({ name, indicator: { meta } }) =>
    meta.outputs.length === 1 ? name : meta.outputs.map((output) => `${name}.${output}`),
  );

/** What can be set: the indicator's own options, what it reads, and its timeframe. */
export function specsOf({ meta }: AnyIndicator, earlier: readonly Choice[] = []): Record<string, OptionSpec> {
  const own = Object.entries(meta.options).filter(([name]) => !OF_THE_MARKET.includes(name));
  const series = [...COLUMNS, ...outputsOf(earlier)];
  const source = choiceOption([...COLUMNS, ...MEANS, ...outputsOf(earlier)], 'The series that it reads');
  const [x, y] = [choiceOption(series, 'The first series'), choiceOption(series, 'The second series', 'open')];
  return {
    ...Object.fromEntries(own),
    ...(meta.inputs.includes('value') && { source }),
    ...(meta.inputs.includes('x') && { x, y, level: LEVEL }),
    timeframe: TIMEFRAME,
  };
}

/** An indicator at its defaults, under a name that no other has. A period without a default starts at 20. */
export function choose(indicator: AnyIndicator, others: readonly Choice[]): Choice {
  let { name } = indicator.meta;
  for (let k = 2; others.some((other) => other.name === name); k++) name = `${indicator.meta.name}_${k}`;
  const start = ([key, spec]: [string, OptionSpec]) => [key, spec.default ?? (key === 'period' ? 20 : undefined)];
  return { name, indicator, settings: Object.fromEntries(Object.entries(specsOf(indicator)).map(start)) };
}

/** What its `with` is given. Numbers are always spelt out, and words only if they are not the default. */
export function optionsOf({ indicator, settings }: Choice): Record<string, OptionValue> {
  const specs = specsOf(indicator);
  const given = { ...settings };
  if (specs.level === LEVEL) [given.y, given.level] = [given.level ?? given.y, undefined];
  const isReplaced = INSTEAD_OF_PERIOD.some((key) => given[key] !== undefined);
  if (isReplaced && specs.period?.default === undefined) given.period = undefined;
  const matters = ([key, value]: [string, OptionValue]) =>
    value !== undefined && (typeof value === 'number' || value !== specs[key].default || key === 'x' || key === 'y');
  return Object.fromEntries(Object.entries(given).filter(matters));
}
