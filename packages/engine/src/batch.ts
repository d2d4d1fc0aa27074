import { checkAllTimes } from './input/read-table.ts';
import { type Result, Results } from './input/results.ts';
import type { Table } from './input/table.ts';
import { tableOf } from './input/table-of.ts';
import { withRunner } from './run/allocate.ts';
import { feed } from './run/feed.ts';
import type { Setup } from './setup.ts';

/** Runs a whole table from its first bar, and writes an array for each output of the plan. */
export function runWhole(setup: Setup, table: Table, arrays: Float64Array[]): void {
  withRunner(setup, table.length, (runner) => feed(setup, runner, table, arrays, 0, table.length));
}

export function batch(setup: Setup, input: unknown, options: unknown): Result {
  const table = tableOf(setup, input);
  const results = new Results(table, input);
  const result = results.add(setup.outputNames, options);
  runWhole(setup, table, results.arrays);
  checkAllTimes(table);
  return result;
}
