import * as signals from '@windrow/signals';
import { randomBars, toRows } from '@windrow/testkit/bars';
import { peer } from '@windrow/testkit/peer';
import { bestOfRounds, geometricMean, measure, sink } from '../measure.ts';
import { figure, printComparisons, printTable } from '../report.ts';

type Class = new (...parameters: unknown[]) => { add(input: unknown): unknown };
type Library = Record<string, Class>;

const BARS = 1000;
const OF_PRICES: Record<string, unknown[]> = {
  SMA: [20],
  EMA: [20],
  DEMA: [20],
  WSMA: [20],
  RMA: [20],
  WMA: [20],
  SMA15: [15],
  DMA: [10, 20],
  MACD: [],
  MOM: [10],
  ROC: [10],
  RSI: [14],
  StochasticRSI: [14],
  CG: [10, 20],
  TDS: [],
  MAD: [20],
  IQR: [20],
  Period: [20],
  LinearRegression: [20],
  BollingerBands: [20],
  BollingerBandsWidth: [],
};
const OF_CANDLES: Record<string, unknown[]> = {
  TR: [],
  ATR: [14],
  DX: [14],
  ADX: [14],
  CCI: [20],
  REI: [8],
  AO: [5, 34],
  AC: [5, 34, 5],
  AccelerationBands: [20, 4],
  StochasticOscillator: [14, 3, 3],
  OBV: [],
  VWAP: [],
  PSAR: [{ accelerationStep: 0.02, accelerationMax: 0.2 }],
  ZigZag: [{ deviation: 15 }],
};
const PARAMETERS = { ...OF_PRICES, ...OF_CANDLES };

function make(library: Library, prefix: string, name: string) {
  const Class = library[prefix + name];
  if (name === 'BollingerBandsWidth') return new Class(new library[`${prefix}BollingerBands`](20));
  if (name !== 'MACD') return new Class(...PARAMETERS[name]);
  if (prefix) return new Class(...[12, 26, 9].map((interval) => new library.FasterEMA(interval)));
  return new Class({ indicator: library.EMA, shortInterval: 12, longInterval: 26, signalInterval: 9 });
}

/** Candles in whole cents, as an exchange sends them. */
function inputsOf(length: number): (name: string) => unknown[] {
  const cents = (column: Float64Array) => column.map((price) => Math.round(price * 100) / 100);
  const { open, high, low, close, volume } = randomBars(length);
  const candles = toRows({ open: cents(open), high: cents(high), low: cents(low), close: cents(close), volume });
  const prices = candles.map((candle) => candle.close);
  return (name) => (name in OF_PRICES ? prices : candles);
}

function feed(library: Library, prefix: string, name: string, inputs: unknown[]): void {
  const indicator = make(library, prefix, name);
  for (const input of inputs) sink.value = indicator.add(input);
}

/**
 * The best of three runs, in microseconds per bar. Some of the peer's classes take minutes, so a run stops when its
 * time is up. Their later bars are slower still, so that flatters them.
 */
function timeDecimals(library: Library, name: string, inputs: unknown[], milliseconds = 250): number {
  const deadline = performance.now() + milliseconds;
  let best = Infinity;
  for (let runs = 0; runs < 3; runs++) {
    const indicator = make(library, '', name);
    const start = performance.now();
    let bars = 0;
    while (bars < inputs.length && (bars % 10 || performance.now() < deadline))
      sink.value = indicator.add(inputs[bars++]);
    if (bars === inputs.length || !runs) best = Math.min(best, ((performance.now() - start) * 1000) / bars);
  }
  return best;
}

export async function run(): Promise<void> {
  const ours = signals as unknown as Library;
  const libraries = [ours, await peer<Library>('trading-signals-6')];
  const names = Object.keys(PARAMETERS);
  const inputs = inputsOf(BARS);
  const compare = (prefix: string, time: (library: Library, name: string) => number) => {
    for (const library of libraries)
      for (const name of names) feed(library, prefix, name, inputs(name).slice(0, prefix ? BARS : 50));
    return names.map((name) => ({ name: prefix + name, windrow: time(ours, name), peer: time(libraries[1], name) }));
  };
  const compareFaster = () =>
    bestOfRounds(() =>
      compare('Faster', (library, name) => measure(() => feed(library, 'Faster', name, inputs(name)), BARS, 15)),
    );

  // The twins share their formulas, which the compiler can specialise less once it has seen both kinds of number.
  const alone = geometricMean(compareFaster().map(({ windrow, peer }) => peer / windrow));
  const decimals = compare('', (library, name) => timeDecimals(library, name, inputs(name)));
  printComparisons(`Decimal classes, ${BARS} bars (µs per bar)`, 'trading-signals 6.9.1', decimals);
  const title = `Faster classes once the decimal ones have run, ${BARS} bars (ns per bar)`;
  printComparisons(title, 'trading-signals 6.9.1', compareFaster());
  console.log(`\nBefore any decimal class had run: geometric mean ${figure(alone)}x.`);

  const lengths = [1000, 10_000, 100_000];
  const long = inputsOf(100_000);
  const rowOf = (name: string) => [
    name,
    ...lengths.map((length) => figure(timeDecimals(ours, name, long(name).slice(0, length), 2500))),
  ];
  printTable('Decimal recursions by length (µs per bar)', ['', ...lengths.map(String)], ['EMA', 'MACD'].map(rowOf));
}
