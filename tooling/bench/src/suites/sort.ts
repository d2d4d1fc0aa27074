import { createRequire } from 'node:module';
import { qsort } from '@windrow/math';
import { seededRandom } from '@windrow/testkit/random';
import { figure, printTable } from '../report.ts';

type Sort = (values: number[]) => unknown;

const algomatic: { sort: typeof qsort } = createRequire(import.meta.url)('algomatic');
const ascending = (a: number, b: number) => a - b;
const builtIn: Sort = (values) => values.sort(ascending);

const random = seededRandom(1);
const uniform = () => random();
const skewed = () => Math.exp(20 * random());

/**
 * The best time per element, in nanoseconds. Unlike `measure`, it refills the arrays outside the timing. Short arrays
 * come by the thousand, all different, or the processor would learn their branches by heart.
 */
function time(sort: Sort, inputs: number[][]): number {
  const arrays = inputs.map((input) => input.slice());
  let best = Infinity;
  const deadline = performance.now() + 200;
  for (let runs = 0; runs < 2 || performance.now() < deadline; runs++) {
    arrays.forEach((array, k) => {
      for (let i = 0; i < array.length; i++) array[i] = inputs[k][i];
    });
    const start = performance.now();
    for (const array of arrays) sort(array);
    best = Math.min(best, performance.now() - start);
  }
  return (best * 1e6) / (inputs.length * inputs[0].length);
}

function inputsOf(length: number, next: () => number): number[][] {
  return Array.from({ length: Math.ceil(100_000 / length) }, () => {
    const input: number[] = [];
    while (input.length < length) input.push(next());
    return input;
  });
}

function row(name: string, length: number, next: () => number, sorts: Sort[]): string[] {
  const inputs = inputsOf(length, next);
  const [ours, ...others] = sorts.map((sort) => time(sort, inputs));
  const cells = others.flatMap((other) => [figure(other), `${figure(other / ours)}x`]);
  return [`${length.toLocaleString('en')} ${name}`, figure(ours), ...cells];
}

export function run(): void {
  const lengths = [10, 1000, 1_000_000];
  const plain: Sort[] = [qsort, algomatic.sort, builtIn];
  printTable(
    'Sorting numbers, nanoseconds per element',
    ['', 'qsort', 'algomatic 3.2.1', 'Ratio', 'Array.prototype.sort', 'Ratio'],
    [
      ...[10, 20, 1000, 1_000_000].map((length) => row('uniform', length, uniform, plain)),
      ...lengths.slice(1).map((length) => row('skewed', length, skewed, plain)),
    ],
  );

  let swaps = 0;
  const countSwap = () => void swaps++;
  const reporting = [qsort, algomatic.sort].map(
    (sort): Sort =>
      (values) =>
        sort(values, countSwap),
  );
  const comparing = [qsort, algomatic.sort].map(
    (sort): Sort =>
      (values) =>
        sort(values, undefined, ascending),
  );
  printTable(
    'Sorting with a callback, nanoseconds per element',
    ['', 'qsort', 'algomatic 3.2.1', 'Ratio'],
    [
      ...lengths.map((length) => row('reporting swaps', length, uniform, reporting)),
      ...lengths.map((length) => row('by a comparator', length, uniform, comparing)),
    ],
  );
}
