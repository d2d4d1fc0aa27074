import * as finmath from '@windrow/finmath';
import * as movingAverages from '@windrow/moving-averages';
import { randomBars } from '@windrow/testkit/bars';
import { peer } from '@windrow/testkit/peer';
import { bestOfRounds, measure } from '../measure.ts';
import { printComparisons } from '../report.ts';

type Library = Record<string, (...parameters: unknown[]) => unknown>;

const PERIOD = 50;

const parametersOf = (name: string, data: number[]): unknown[] =>
  ({ dma: [0.1], macd: [], add: [data], sub: [data], mul: [data], div: [data] })[name] ?? [PERIOD];

/** The same prices as fractions, as whole numbers and with holes, so that neither side has seen just one kind. */
function forms(length: number): number[][] {
  const prices = Array.from(randomBars(length).close);
  const withHoles = prices.slice();
  for (let i = 7; i < length; i += 100) delete withHoles[i];
  return [prices, prices.map(Math.round), withHoles];
}

export async function run(): Promise<void> {
  for (const [peerName, ours] of Object.entries<object>({ finmath, 'moving-averages': movingAverages })) {
    const libraries = [ours as Library, await peer<Library>(peerName)];
    const names = Object.keys(libraries[1]).filter((name) => name in ours);
    const call = (library: Library, name: string, data: number[]) => library[name](data, ...parametersOf(name, data));
    for (const side of libraries) for (const data of forms(1000)) for (const name of names) call(side, name, data);

    for (const length of [1000, 100_000]) {
      // Each side has its own data, as V8 can change the layout of an array that it reads.
      const data = libraries.map(() => forms(length)[0]);
      const compare = (name: string) => {
        const [windrow, theirs] = libraries.map((side, k) => measure(() => call(side, name, data[k]), length, 40));
        return { name, windrow, peer: theirs };
      };
      const rows = bestOfRounds(() => names.map(compare), 2);
      printComparisons(`${peerName}, ${length} values, period ${PERIOD} (ns per value)`, peerName, rows);
    }
  }
}
