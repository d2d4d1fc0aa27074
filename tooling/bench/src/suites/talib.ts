import * as talib from '@windrow/talib';
import { RECENT_FUNCTIONS } from '@windrow/testkit/talib-recent';
import { bestOfRounds, measure } from '../measure.ts';
import { printComparisons } from '../report.ts';
import { bars, LENGTH } from '../subjects.ts';
import { measureC } from '../talib-c.ts';

const MILLISECONDS = 25;
const functions = { ...talib };

/** Prices would overflow EXP, and lie outside the domain of ASIN. */
const fractions = { ...bars, close: bars.close.map((close) => close % 1) };
const periods = bars.volume.map((volume) => 2 + (volume % 29));
const outs = [0, 1, 2].map(() => new Float64Array(LENGTH));

function compare(name: talib.FunctionName) {
  const { meta } = functions[name];
  const call = functions[name] as (...args: unknown[]) => unknown;
  const data = meta.group === 'Math Transform' ? fractions : bars;
  const second = name === 'MAVP' ? periods : data.open;
  const columns: Record<string, Float64Array> = {
    ...data,
    real: data.close,
    real0: data.close,
    real1: second,
    periods,
  };
  const inputs = meta.inputs.map((input) => columns[input]);
  const out = meta.outputs.length === 1 ? outs[0] : outs.slice(0, meta.outputs.length);
  return {
    name,
    windrow: measure(() => call(...inputs, { out }), LENGTH, MILLISECONDS),
    peer: measureC([name], data, { second, milliseconds: MILLISECONDS }),
  };
}

export function run(): void {
  const classic = talib.get_functions().filter((name) => !RECENT_FUNCTIONS.includes(name));
  const rows = bestOfRounds(() => classic.map(compare));
  rows.sort((a, b) => a.peer / a.windrow - b.peer / b.windrow);
  printComparisons('Every function of TA-Lib 0.6 at its defaults, `out` given (ns per bar)', 'TA-Lib in C', rows);
}
