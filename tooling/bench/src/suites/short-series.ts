import { atr } from '@windrow/indicators';
import { randomBars, toRows } from '@windrow/testkit/bars';
import { bestOfRounds, measure } from '../measure.ts';
import { printComparisons } from '../report.ts';
import { bars, inputFor, LENGTH, named, outFor } from '../subjects.ts';
import { measureC } from '../talib-c.ts';

const WORK: [name: string, period: number | undefined, call: string][] = [
  ['sma', 20, 'SMA:20'],
  ['rsi', 14, 'RSI:14'],
  ['macd', undefined, 'MACD:12,26,9'],
  ['atr', 14, 'ATR:14'],
];
const CALLS = 200;

function compareAt(length: number) {
  const few = randomBars(length);
  return WORK.map(([name, period, call]) => {
    const indicator = named(name);
    const input = inputFor(indicator, few);
    const options = { ...(period && { period }), out: outFor(indicator, length) };
    const work = () => {
      for (let k = 0; k < CALLS; k++) indicator(input, options);
    };
    return {
      name: `${name} on ${length} bars`,
      windrow: measure(work, CALLS * length, 100),
      peer: measureC(Array(CALLS).fill(call), few, { milliseconds: 100 }) / CALLS,
    };
  });
}

/** What a user could write to turn bar objects into columns. */
function copyThenCall(rows: Record<'high' | 'low' | 'close', number>[]) {
  const [high, low, close] = [0, 1, 2].map(() => new Float64Array(rows.length));
  for (let i = 0; i < rows.length; i++) {
    high[i] = rows[i].high;
    low[i] = rows[i].low;
    close[i] = rows[i].close;
  }
  return atr({ high, low, close });
}

export function run(): void {
  printComparisons(
    'One short series, `out` given (ns per bar)',
    'TA-Lib in C',
    bestOfRounds(() => [250, 2500].flatMap(compareAt)),
  );

  const objects = toRows(bars);
  const round = () =>
    [250, 2500, LENGTH].map((length) => {
      const rows = objects.slice(0, length);
      return {
        name: `atr on ${length} objects`,
        windrow: measure(() => atr(rows), length, 100),
        peer: measure(() => copyThenCall(rows), length, 100),
      };
    });
  printComparisons('Bar objects with times (ns per bar)', 'Copy to columns, then call', bestOfRounds(round));
}
