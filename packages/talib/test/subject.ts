import { readFileSync } from 'node:fs';
import * as talib from '@windrow/talib';
import { callTalib } from '@windrow/testkit/talib';
import { RECENT_FUNCTIONS } from '@windrow/testkit/talib-recent';

export const functions = Object.values(talib).filter((value) => 'meta' in value);

export const recent = RECENT_FUNCTIONS.map((name) => talib[name]);

/** Those of TA-Lib 0.6. Its patterns are held to recorded results: the test kit's library has no candle settings. */
export const indicators = functions.filter((fn) => !recent.includes(fn) && fn.meta.group !== 'Pattern Recognition');

export const byName = (list) => list.map((fn) => [fn.meta.name, fn]);

export const listOf = (result) => (Array.isArray(result) ? result : [result]);

/** The inputs of a function, from bars. A transform gets small numbers of both signs, some outside its domain. */
export function inputsFor({ meta }, bars) {
  const real =
    meta.group === 'Math Transform' ? bars.close.map((close, i) => 80 * (close / bars.open[i] - 1)) : bars.close;
  const periods = bars.volume.map((volume, i) => ((volume + i) % 131) / 3);
  const columns = { ...bars, real, real0: bars.high, real1: bars.close, periods };
  return meta.inputs.map((name) => columns[name]);
}

/** What TA-Lib's C library gives, with the Python wrapper's 0 in place of a missing integer. */
export function fromC({ meta }, inputs, given = {}) {
  const parameters = meta.parameters.map(({ name, default: value }) => given[name] ?? value);
  const results = callTalib(meta.name, inputs, parameters, { outputs: meta.outputs.length, integer: meta.integer });
  const first = results[0].findIndex((value) => !Number.isNaN(value));
  return { first, results: meta.integer ? results.map((result) => result.map((value) => value || 0)) : results };
}

const rows = readFileSync(new URL('vectors/reference-tables.csv', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => line && !line.startsWith('#'))
  .map((line) => line.split(','))
  .map(([name, bar, ...values]) => ({ name, bar: Number(bar), values: values.map(Number) }));

/** The rows that are kept of TA-Lib's reference table for a function, the earliest first. */
export const tableOf = ({ meta }) => rows.filter(({ name }) => name === meta.name);
