import { catalog } from '@windrow/indicators/catalog';
import { randomBars } from '@windrow/testkit/bars';
import { expectSameBits } from '@windrow/testkit/compare';
import { seededRandom } from '@windrow/testkit/random';

// What the contract suite knows about a definition, all of it from `meta`. `ONLY=sma,ema` narrows a run.
const only = process.env.ONLY?.split(',');
export const definitions = catalog.filter(({ meta }) => only?.includes(meta.name) ?? true);

export const byName = definitions.map((definition) => [definition.meta.name, definition]);

/** The second run of the suite, which only repeats what goes another way without WebAssembly. */
export const isWithoutWasm = Boolean(process.env.WINDROW_TEST_WITHOUT_WASM);

export const mapColumns = (columns, change) =>
  Object.fromEntries(Object.entries(columns).map(([field, column]) => [field, change(column, field)]));
export const sliceOf = (columns, from, to) => mapColumns(columns, (column) => column.slice(from, to));
export const barAt = (columns, i) => mapColumns(columns, (column) => column[i]);

/** Seeded bars with every field that any definition reads, five hours apart. */
export function barsFor(length, seed) {
  const bars = randomBars(length, seed);
  const time = bars.time.map((_, i) => Date.UTC(2024, 1, 20) + i * 5 * 3_600_000);
  return { ...bars, time, x: bars.close.slice(), y: randomBars(length, seed + 1000).close.map((y) => y - 80) };
}

/** The bars with `change(price, i)` applied to every field but time and volume. */
export const withPrices = (bars, change) =>
  mapColumns(bars, (column, field) => (field === 'time' || field === 'volume' ? column : column.map(change)));

export const fieldsRead = ({ meta }) =>
  meta.inputs.filter((field) => field !== 'time').map((field) => (field === 'value' ? 'close' : field));

/** A result or a stream's value as a list, one item per output. */
export const listOf = (result) =>
  typeof result === 'number' || ArrayBuffer.isView(result) ? [result] : Object.values(result);

export function expectSameResults(got, expected, label) {
  for (const [k, output] of expected.entries()) expectSameBits(got[k], output, `${label}, output ${k}`);
}

/** The defaults, with a period where one is needed. */
export const usualOptions = ({ meta }) => (meta.options.period && !meta.options.period.default ? { period: 20 } : {});

function accepts(definition, options) {
  try {
    definition.lookback(options);
    return true;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

/** The usual options, the smallest periods, and seeded choices. Combinations that the definition refuses are left out. */
export function optionSetsFor(definition, count = 3) {
  const random = seededRandom(definition.meta.name.length);
  const between = (min, max) => min + random() * (max - min);
  const choose = (spec, smallest) => {
    const { kind, min = -Infinity, max = Infinity, choices } = spec;
    if (kind === 'choice') return choices[Math.floor(between(0, choices.length))];
    if (kind === 'integer')
      return smallest ? Math.max(min, 0) : Math.floor(between(Math.max(min, 0), Math.min(max + 1, min + 14)));
    if (kind === 'number' && spec.default !== undefined)
      return Math.max(min, Math.min(max, (spec.default || 0.05) * between(0.5, 1.5)));
    return spec.default;
  };
  const sets = [usualOptions(definition)];
  for (let tries = 0; tries < 20 && sets.length <= count && Object.keys(definition.meta.options).length; tries++) {
    const options = mapColumns(definition.meta.options, (spec) => choose(spec, tries === 0));
    if (accepts(definition, options)) sets.push(options);
  }
  return sets;
}

/** The usual options with each other choice of each option in turn, and with each case that an exemption names. */
export function variantsOf(definition) {
  const { options, exemptions = [] } = definition.meta;
  const choices = Object.entries(options).flatMap(([key, { choices = [], default: usual }]) =>
    choices.filter((choice) => choice !== usual).map((choice) => ({ [key]: choice })),
  );
  const named = exemptions.map(({ when = {} }) => mapColumns(when, ([value]) => value));
  const distinct = new Map([{}, ...choices, ...named].map((change) => [JSON.stringify(change), change]));
  return [...distinct.values()]
    .map((change) => ({ ...usualOptions(definition), ...change }))
    .filter((set) => accepts(definition, set));
}

/** The seeded option sets and the variants. */
export const manyOptionSetsFor = (definition) => [...optionSetsFor(definition).slice(1), ...variantsOf(definition)];

export const throughJson = (value) => JSON.parse(JSON.stringify(value));

/** A stream's values, bar by bar, as one list per output. */
export const columnsOf = (values) => listOf(values[0]).map((_, k) => values.map((value) => listOf(value)[k]));
