import { ema, rsi } from '@windrow/indicators';
import { bestOfRounds, measure } from '../measure.ts';
import { printComparisons } from '../report.ts';
import { bars, LENGTH } from '../subjects.ts';
import { measureC } from '../talib-c.ts';

export function run(): void {
  const sets = Array.from({ length: 32 }, (_, k) => ({ period: 5 + 3 * k, out: new Float64Array(LENGTH) }));
  const round = () =>
    [ema, rsi].map((indicator) => {
      const { name } = indicator.meta;
      const calls = sets.map(({ period }) => `${name.toUpperCase()}:${period}`);
      return {
        name,
        windrow: measure(() => indicator.sweep(bars.close, sets), LENGTH * sets.length, 400),
        peer: measureC(calls, bars, { milliseconds: 400 }) / sets.length,
      };
    });
  printComparisons('A sweep of 32 periods (ns per result)', 'TA-Lib in C', bestOfRounds(round));
}
