import { resample } from '@windrow/bars';
import { periodsOf } from '@windrow/calendar';
import { flat, mapColumns, sliceOf } from './random-sets.ts';

// What a set must give, worked out without one: from `resample` and plain calls of each indicator. A longer timeframe
// is computed anew for every bar, from the bars up to it alone, so it cannot look ahead.

const RESTARTS = { day: '1d', week: '1w', month: '1M' };
const PRICES = ['time', 'open', 'high', 'low', 'close', 'volume'];

/** One member's outputs on `table`, which holds the bars and whatever else it reads. */
function call({ name, indicator, own, sources, timing }, table, calendar) {
  const input = Object.fromEntries(PRICES.map((field) => [field, table[field]]));
  const options = { ...own };
  for (const [key, from] of Object.entries(sources)) {
    if (from === 'hlc3') options.source = from;
    else input[key === 'source' ? 'close' : key] = table[from] ?? table.time.map(() => from);
  }
  for (const key in calendar) if (key in indicator.meta.options) options[key] ??= calendar[key];

  const periodOf = (time) => timing.restart && periodsOf(RESTARTS[timing.restart], calendar).at(time).number;
  const periods = Array.from(table.time, periodOf);
  const parts = [...new Set(periods)].map((period) =>
    flat({ [name]: indicator(sliceOf(input, periods.indexOf(period), periods.lastIndexOf(period) + 1), options) }),
  );
  return mapColumns(parts[0], (_, output) => Float64Array.from(parts.flatMap((part) => [...part[output]])));
}

/** The outputs of `spec` for the last of the longer bars that the first `count` bars make. */
function lastLongerValues(spec, earlier, table, count, calendar) {
  const { timeframe } = spec.timing;
  const keep = Object.keys(table).filter((key) => !PRICES.includes(key));
  // A gap at the time of the first bar changes no value, and keeps `resample` from refusing a few sparse bars.
  const bars = mapColumns(table, (column, field) => [field === 'time' ? column[0] : NaN, ...column.slice(0, count)]);
  const longer = resample(bars, timeframe, { ...calendar, keep });
  for (const other of [...earlier, spec]) {
    if (other.timing.timeframe === timeframe) Object.assign(longer, call(other, longer, calendar));
  }
  return mapColumns(longer, (column) => column.at(-1));
}

function onTimeframe(spec, earlier, table, { interval, calendar }) {
  const periods = periodsOf(spec.timing.timeframe, calendar);
  const known = new Map();
  const rows = Array.from(table.time, (time, i) => {
    const { open, close } = periods.at(time);
    const showsOpen = spec.timing.developing || (interval && time + 1_800_000 >= close);
    const count = showsOpen ? i + 1 : table.time.findIndex((other) => other >= open);
    if (count && !known.has(count)) known.set(count, lastLongerValues(spec, earlier, table, count, calendar));
    return known.get(count);
  });
  return mapColumns(call(spec, table, calendar), (_, output) => Float64Array.from(rows, (row) => row?.[output] ?? NaN));
}

export function separateCalls(specs, bars, { interval, columns: _, ...calendar }) {
  const days = periodsOf('1d', calendar);
  const counted = [...bars.time.keys()].filter((i) => days.at(bars.time[i]));
  const table = mapColumns(bars, (column) => Float64Array.from(counted, (i) => column[i]));
  const results = {};
  for (const [k, spec] of specs.entries()) {
    const result = spec.timing.timeframe
      ? onTimeframe(spec, specs.slice(0, k), table, { interval, calendar })
      : call(spec, table, calendar);
    Object.assign(table, result);
    Object.assign(results, result);
  }
  return mapColumns(results, (column) => bars.time.map((_, i) => column[counted.indexOf(i)] ?? NaN));
}
