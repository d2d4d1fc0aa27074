import { measure } from '../measure.ts';
import { figure, printTable } from '../report.ts';
import { bars, LENGTH, named, outFor } from '../subjects.ts';

export function run(): void {
  const rows = ['rollingMean', 'rollingStdDev', 'rollingMax', 'rollingMedian', 'rollingRegression'].map((name) => {
    const indicator = named(name);
    const out = outFor(indicator, LENGTH);
    // In turns, so that a slow spell of the machine cannot fall on one period alone.
    const rounds = [1, 2, 3].map(() =>
      [20, 2000, 1999].map((period) => measure(() => indicator(bars.close, { period, out }), LENGTH)),
    );
    const [short, ...long] = [0, 1, 2].map((k) => Math.min(...rounds.map((times) => times[k])));
    return [name, figure(short), ...long.flatMap((time) => [figure(time), `${figure(time / short)}x`])];
  });
  printTable('Long periods (ns per bar)', ['', 'Period 20', 'Period 2,000', 'Time', 'Period 1,999', 'Time'], rows);
}
