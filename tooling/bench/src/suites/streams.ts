import { atr, bollinger, ema, macd, rsi, sma } from '@windrow/indicators';
import { toRows } from '@windrow/testkit/bars';
import { ATR, BollingerBands, EMA, MACD, RSI, SMA } from 'trading-signals';
import { bestOfRounds, measure } from '../measure.ts';
import { printComparisons } from '../report.ts';
import { bars, LENGTH } from '../subjects.ts';

type Live = { add(bar: never): unknown };

/** All streams of both libraries go through this one call, as in a bot that keeps its indicators in a list. */
function addEach(live: Live, input: unknown[]): unknown {
  let value: unknown;
  for (let i = 0; i < input.length; i++) value = live.add(input[i] as never);
  return value;
}

export function run(): void {
  const closes = Array.from(bars.close);
  const candles = toRows({ high: bars.high, low: bars.low, close: bars.close });
  const work: [string, unknown[], () => Live, () => Live][] = [
    ['sma 20', closes, () => sma.stream(20), () => new SMA(20)],
    ['ema 20', closes, () => ema.stream(20), () => new EMA(20)],
    ['rsi 14', closes, () => rsi.stream(14), () => new RSI(14)],
    ['macd', closes, () => macd.stream(), () => new MACD(new EMA(12), new EMA(26), new EMA(9))],
    ['bollinger 20', closes, () => bollinger.stream(20), () => new BollingerBands(20, 2)],
    ['atr 14', candles, () => atr.stream(14), () => new ATR(14)],
  ];
  const round = () =>
    work.map(([name, input, ...makers]) => {
      const [windrow, peer] = makers.map((make) => measure(() => addEach(make(), input), LENGTH, 150));
      return { name, windrow, peer };
    });
  // The first round lets each library see all six.
  round();
  printComparisons('One `add` per bar (ns per bar)', 'trading-signals 8.4.1', bestOfRounds(round));
}
