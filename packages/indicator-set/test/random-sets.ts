import { indicatorSet } from '@windrow/indicator-set';
import { catalog } from '@windrow/indicators/catalog';
import { randomBars } from '@windrow/testkit/bars';
import { seededRandom } from '@windrow/testkit/random';

const HALF_HOUR = 1_800_000;
const CALENDARS = [
  {},
  { timeZone: 'America/New_York', weekStart: 'sunday' },
  { timeZone: 'America/New_York', session: '09:30-16:00' },
  { timeZone: 'America/Chicago', session: '18:00-15:00' },
];

export const mapColumns = (columns, change) =>
  Object.fromEntries(Object.entries(columns).map(([field, column]) => [field, change(column, field)]));
export const sliceOf = (columns, from, to) => mapColumns(columns, (column) => column.slice(from, to));
export const barAt = (columns, i) => mapColumns(columns, (column) => column[i]);
export const throughJson = (value) => JSON.parse(JSON.stringify(value));

/** A set's result or value with one key for each output: `fast`, `macd.signal`. */
export const flat = (result) =>
  Object.fromEntries(
    Object.entries(result).flatMap(([name, part]) =>
      typeof part === 'number' || ArrayBuffer.isView(part)
        ? [[name, part]]
        : Object.entries(part).map(([output, each]) => [`${name}.${output}`, each]),
    ),
  );

/** Half-hourly bars around a clock change, a weekend and the end of a month, with absent bars and missing values. */
function barsFor(length, seed, random) {
  const bars = { ...randomBars(length, seed), interest: randomBars(length, seed + 500).volume };
  let time = Date.UTC(2025, 9, 30, 12);
  for (let i = 0; i < length; i++) {
    time += HALF_HOUR * (random() < 0.1 ? Math.ceil(random() * 16) : 1);
    bars.time[i] = time;
    for (const field in bars) if (field !== 'time' && random() < 0.02) bars[field][i] = random() < 0.8 ? NaN : Infinity;
  }
  return bars;
}

/** Short periods, so that members warm up even on few longer bars. The defaults, if the indicator refuses those. */
export function shortOptions(indicator, random) {
  const specs = Object.entries(indicator.meta.options);
  const periods = specs.filter(([, { kind, min, default: usual }]) => kind === 'integer' && min >= 1 && !(usual < 5));
  const short = periods.map(([key, { min }]) => [key, min + 1 + Math.floor(random() * 2)]);
  for (const options of [Object.fromEntries(short), {}, { period: 3 }]) {
    try {
      indicator.lookback(options);
      return options;
    } catch {}
  }
  throw new Error(`No options found for ${indicator.meta.name}`);
}

/** A seeded set from the catalogue, its members as plain descriptions, and bars to run it on. */
export function randomCase(seed, length = 130) {
  const random = seededRandom(seed);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const options = { ...pick(...CALENDARS), ...pick({}, { interval: '30m' }), columns: ['interest'] };
  const chainable = catalog.filter(({ meta }) => ['value', 'x'].includes(meta.inputs[0]));
  const timed = catalog.filter(({ meta }) => 'timeZone' in meta.options);
  const timeframes = pick(['1h'], ['2h'], ['1h', '4h', '1d'], ['90m', '1w']);

  const outputs = [];
  const specs = Array.from({ length: 6 }, (_, k) => {
    const indicator = pick(...pick(catalog, catalog, chainable, chainable, chainable, timed));
    const { inputs, outputs: names } = indicator.meta;
    const series = () =>
      outputs.length && random() < 0.7 ? pick(...outputs) : pick('close', 'high', 'volume', 'interest');
    const spec = {
      name: `m${k}`,
      indicator,
      own: { ...shortOptions(indicator, random), gaps: pick('skip', 'skip', 'fill', 'reset') },
      sources: {
        ...(inputs[0] === 'value' && { source: pick(series(), series(), series(), 'hlc3') }),
        ...(inputs[0] === 'x' && { x: series(), y: pick(series(), 100) }),
      },
      timing: {
        ...(random() < 0.55 && { timeframe: pick(...timeframes), developing: random() < 0.35 }),
        ...(random() < 0.25 && { restart: pick('day', 'week', 'month') }),
      },
    };
    outputs.push(...(names.length > 1 ? names.map((output) => `${spec.name}.${output}`) : [spec.name]));
    return spec;
  });
  const members = specs.map(({ name, indicator, own, sources, timing }) => [
    name,
    indicator.with({ ...own, ...sources, ...timing }),
  ]);
  const set = indicatorSet(Object.fromEntries(members), options);
  return { set, specs, options, bars: barsFor(length, seed, random), random };
}
