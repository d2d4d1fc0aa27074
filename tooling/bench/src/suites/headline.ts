import { bestOfRounds, measure } from '../measure.ts';
import { printComparisons } from '../report.ts';
import { bars, inputFor, LENGTH, named, outFor } from '../subjects.ts';
import { measureC } from '../talib-c.ts';

const WORK: [name: string, period: number | undefined, call: string][] = [
  ['sma', 20, 'SMA:20'],
  ['ema', 20, 'EMA:20'],
  ['wma', 20, 'WMA:20'],
  ['kama', 30, 'KAMA:30'],
  ['rsi', 14, 'RSI:14'],
  ['macd', undefined, 'MACD:12,26,9'],
  ['bollinger', 20, 'BBANDS:20,2,2,0'],
  ['atr', 14, 'ATR:14'],
  ['adx', 14, 'ADX:14'],
  ['stochastic', undefined, 'STOCH:14,3,0,3,0'],
  ['cci', 20, 'CCI:20'],
  ['rollingMax', 20, 'MAX:20'],
];

const compare = (time: (work: () => unknown) => number, gaps?: string) =>
  WORK.map(([name, period, call]) => {
    const indicator = named(name);
    const input = inputFor(indicator, bars);
    const options = { ...(period && { period }), gaps, out: outFor(indicator, LENGTH) };
    return {
      name: `${name} ${period ?? ''}`.trim(),
      windrow: time(() => indicator(input, options)),
      peer: measureC([call], bars),
    };
  });

export function run(): void {
  const hot = bestOfRounds(() => compare((work) => measure(work, LENGTH)));
  printComparisons('Float64Array in, `out` given (ns per bar)', 'TA-Lib in C', hot);

  // Each gap policy has a plan of its own, and five calls are too few for it to be fused.
  const policies = ['fill', 'reset', 'throw'];
  const cold = bestOfRounds(() => compare((work) => measure(work, LENGTH, 0), policies.pop()));
  printComparisons('The same in the first five calls, before fusing (ns per bar)', 'TA-Lib in C', cold);
}
