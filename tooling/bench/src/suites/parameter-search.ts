import { bollinger, ema, macd, rsi, sma } from '@windrow/indicators';
import { randomBars } from '@windrow/testkit/bars';
import { bestOfRounds, measure } from '../measure.ts';
import { printComparisons } from '../report.ts';
import { named, outFor } from '../subjects.ts';
import { measureC } from '../talib-c.ts';

const BARS = 2500;
const bars = randomBars(BARS);
const range = (from: number, count: number) => Array.from({ length: count }, (_, k) => from + k);

function sweepsBesideC() {
  const sets = range(2, 200).map((period) => ({ period, out: new Float64Array(BARS) }));
  return [ema, rsi].map((indicator) => {
    const { name } = indicator.meta;
    const calls = sets.map(({ period }) => `${name.toUpperCase()}:${period}`);
    return {
      name: `A sweep of 200 periods of ${name}`,
      windrow: measure(() => indicator.sweep(bars.close, sets), BARS * sets.length, 100),
      peer: measureC(calls, bars) / sets.length,
    };
  });
}

/** Far more sets than the engine remembers, so each is wired afresh on every round. */
function optionsUsedOnce() {
  const out = { macd: new Float64Array(BARS), signal: new Float64Array(BARS), histogram: new Float64Array(BARS) };
  const sets = range(2, 19).flatMap((fast) =>
    range(21, 20).flatMap((slow) => range(5, 5).map((signal) => ({ fast, slow, signal, out }))),
  );
  const calls = sets.map(({ fast, slow, signal }) => `MACD:${fast},${slow},${signal}`);
  const search = () => {
    for (const options of sets) macd(bars.close, options);
  };
  return {
    name: '1,900 macd options, each used once',
    windrow: measure(search, BARS * sets.length),
    peer: measureC(calls, bars) / sets.length,
  };
}

function sweepBesideCalls(name: string, length: number, count: number) {
  const indicator = named(name);
  const { close } = randomBars(length);
  const sets = range(2, count).map((period) => ({ period, out: outFor(indicator, length) }));
  return {
    name: `${name}, ${count} periods on ${length} bars`,
    windrow: measure(() => indicator.sweep(close, sets), length * count, 50),
    peer: measure(() => sets.map((set) => indicator(close, set)), length * count, 50),
  };
}

export function run(): void {
  const besideC = bestOfRounds(() => [...sweepsBesideC(), optionsUsedOnce()]);
  printComparisons('A parameter search on 2,500 bars, `out` given (ns per result)', 'TA-Lib in C', besideC);

  const sizes = [
    [250, 3],
    [250, 200],
    [2500, 200],
    [100_000, 32],
  ];
  const besideCalls = bestOfRounds(() =>
    [rsi, sma, bollinger].flatMap(({ meta }) =>
      sizes.map(([length, count]) => sweepBesideCalls(meta.name, length, count)),
    ),
  );
  printComparisons('A sweep, `out` given (ns per result)', 'Separate calls', besideCalls);
}
