import { IndicatorsSync } from '@ixjb94/indicators';
import { atr, bollinger, ema, macd, rsi, sma } from '@windrow/indicators';
import indicatorts from 'indicatorts';
import technical from 'technicalindicators';
import { bestOfRounds, measure } from '../measure.ts';
import { printComparisons } from '../report.ts';
import { bars, LENGTH, mapBars } from '../subjects.ts';

const PEERS = ['@ixjb94/indicators', 'indicatorts', 'technicalindicators'];

export function run(): void {
  const { high, low, close } = mapBars(bars, (column) => Array.from(column));
  const values = close;
  const ixjb = new IndicatorsSync();
  const exponential = { SimpleMAOscillator: false, SimpleMASignal: false };
  const work: Record<string, (() => unknown)[]> = {
    'sma 20': [
      () => sma(close, 20),
      () => ixjb.sma(close, 20),
      () => indicatorts.sma(close, { period: 20 }),
      () => technical.sma({ values, period: 20 }),
    ],
    'ema 20': [
      () => ema(close, 20),
      () => ixjb.ema(close, 20),
      () => indicatorts.ema(close, { period: 20 }),
      () => technical.ema({ values, period: 20 }),
    ],
    'rsi 14': [
      () => rsi(close, 14),
      () => ixjb.rsi(close, 14),
      () => indicatorts.rsi(close, { period: 14 }),
      () => technical.rsi({ values, period: 14 }),
    ],
    macd: [
      () => macd(close),
      () => ixjb.macd(close, 12, 26, 9),
      () => indicatorts.macd(close),
      () => technical.macd({ values, fastPeriod: 12, slowPeriod: 26, signalPeriod: 9, ...exponential }),
    ],
    'bollinger 20': [
      () => bollinger(close, 20),
      () => ixjb.bbands(close, 20, 2),
      () => indicatorts.bb(close, { period: 20 }),
      () => technical.bollingerbands({ values, period: 20, stdDev: 2 }),
    ],
    'atr 14': [
      () => atr({ high, low, close }, 14),
      () => ixjb.atr(high, low, close, 14),
      () => indicatorts.atr(high, low, close, { period: 14 }),
      () => technical.atr({ high, low, close, period: 14 }),
    ],
  };
  const round = () =>
    Object.entries(work).map(([name, calls]) => {
      const [windrow, ...peers] = calls.map((call) => measure(call, LENGTH));
      const peer = Math.min(...peers);
      return { name: `${name} (${PEERS[peers.indexOf(peer)]})`, windrow, peer };
    });
  printComparisons('Plain arrays in, fresh results (ns per bar)', 'Fastest peer', bestOfRounds(round));
}
