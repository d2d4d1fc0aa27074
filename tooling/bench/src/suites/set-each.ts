import { indicatorSet } from '@windrow/indicator-set';
import { atr, rsi, sma } from '@windrow/indicators';
import { randomBars, toRows } from '@windrow/testkit/bars';
import { measure } from '../measure.ts';
import { printComparisons } from '../report.ts';
import { measureC } from '../talib-c.ts';

const TOTAL = 1_250_000;

export function run(): void {
  const all = randomBars(TOTAL);
  const screen = indicatorSet({ sma: sma.with(20), rsi: rsi.with(14), atr: atr.with(14) });
  const rows = [250, 2500].flatMap((length) => {
    const series = TOTAL / length;
    const columns = Array.from({ length: series }, (_, k) => {
      const part = (column: Float64Array) => column.slice(k * length, (k + 1) * length);
      return { high: part(all.high), low: part(all.low), close: part(all.close) };
    });
    const peer = measureC(['SMA:20', 'RSI:14', 'ATR:14'], all, { series, milliseconds: 500 });
    return Object.entries({ columns, 'bar objects': columns.map((each) => toRows(each)) }).map(([form, symbols]) => ({
      name: `${series.toLocaleString('en')} series of ${length.toLocaleString('en')} bars, as ${form}`,
      windrow: measure(() => screen.each(symbols, { tail: 1 }), TOTAL, 500),
      peer,
    }));
  });
  printComparisons('A set of sma, rsi and atr: `each` with `tail: 1` (ns per bar)', 'TA-Lib in C, on columns', rows);
}
