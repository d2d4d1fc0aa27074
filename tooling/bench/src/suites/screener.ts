import { atr, rsi, sma } from '@windrow/indicators';
import { randomBars } from '@windrow/testkit/bars';
import { measure } from '../measure.ts';
import { printComparisons } from '../report.ts';
import { measureC } from '../talib-c.ts';

const SERIES = 5000;
const BARS = 250;

export function run(): void {
  const all = randomBars(SERIES * BARS);
  const symbols = Array.from({ length: SERIES }, (_, k) => {
    const [high, low, close] = [all.high, all.low, all.close].map((column) => column.slice(k * BARS, (k + 1) * BARS));
    return { high, low, close };
  });
  const [forSma, forRsi, forAtr] = [20, 14, 14].map((period) => ({ period, out: new Float64Array(BARS) }));
  const screen = () => {
    for (const bars of symbols) {
      sma(bars.close, forSma);
      rsi(bars.close, forRsi);
      atr(bars, forAtr);
    }
  };
  const row = {
    name: 'sma, rsi and atr',
    windrow: measure(screen, SERIES * BARS, 500),
    peer: measureC(['SMA:20', 'RSI:14', 'ATR:14'], all, { series: SERIES, milliseconds: 500 }),
  };
  printComparisons('A screener: 5,000 series of 250 bars (ns per bar)', 'TA-Lib in C', [row]);
}
