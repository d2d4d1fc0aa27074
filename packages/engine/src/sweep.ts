import { isObject, refuse } from '@windrow/core-empty/internal';
import { runWhole } from './batch.ts';
import { fieldsReadBy, nodesBehind } from './graph/plan.ts';
import { checkAllTimes, readColumns } from './input/read-table.ts';
import type { Reading } from './input/reading.ts';
import { type Result, Results } from './input/results.ts';
import { tableOf } from './input/table-of.ts';
import type { OptionReader } from './option-reader.ts';
import { fitsSharedMemory } from './run/allocate.ts';
import type { Setup } from './setup.ts';
import { LANES } from './simd/link.ts';

/** One result per option set. The input is read once, and neighbouring sets are wired together to share their work. */
export function sweep(reader: OptionReader, input: unknown, sets: unknown): Result[] {
  const { name, outputs } = reader.definition;
  if (!Array.isArray(sets)) refuse(name, 'the option sets', 'an array', sets);
  if (sets.length === 0) return [];

  const setups = neighboursOf(sets).flatMap((neighbours) => {
    const joint = reader.jointSetupFor(neighbours);
    const canRunJointly = fitsSharedMemory(joint.plan) && agreesOnTime(joint);
    return canRunJointly ? joint : neighbours.map((set) => reader.setupFor(set));
  });
  const reading = setups.length === 1 ? setups[0] : readingOfAll(setups);
  const table = tableOf(reading, input);
  const results = new Results(table, input);
  const swept = sets.map((set) => results.add(outputs, set));

  if (setups.length === 1) runWhole(setups[0], table, results.arrays);
  else {
    const columns = readColumns(table);
    for (const setup of setups) {
      const sources = setup.fields.map((field) => columns[reading.fields.indexOf(field)]);
      const arrays = results.arrays.splice(0, setup.plan.outputs.length);
      runWhole(setup, { ...table, reading: setup, form: 'columns', sources, times: undefined }, arrays);
    }
  }
  checkAllTimes(table);
  return swept;
}

/** The sets in runs that read the bars in the same way, each as long as a recursion has lanes. */
function neighboursOf(sets: unknown[]): unknown[][] {
  const option = (set: unknown, key: string) => (isObject(set) ? set[key] : undefined);
  const readAlike = (a: unknown, b: unknown) =>
    option(a, 'gaps') === option(b, 'gaps') && option(a, 'source') === option(b, 'source');
  const runs: unknown[][] = [];
  for (const set of sets) {
    const run = runs.at(-1);
    if (run && run.length < LANES && readAlike(run[0], set)) run.push(set);
    else runs.push([set]);
  }
  return runs;
}

/** A bar without a time is a gap only for the sets that read the time, so they cannot run with others. */
function agreesOnTime({ fields, plan, outputNames }: Setup): boolean {
  if (!fields.includes('time')) return true;
  const perSet = outputNames?.length ?? 1;
  for (let k = 0; k < plan.outputs.length; k += perSet) {
    if (!fieldsReadBy(nodesBehind(plan.outputs.slice(k, k + perSet))).includes('time')) return false;
  }
  return true;
}

function readingOfAll(setups: Setup[]): Reading {
  const fields = [...new Set(setups.flatMap((setup) => setup.fields))];
  const takesSeries = setups.every((setup) => setup.takesSeries);
  return { name: setups[0].name, fields, takesSeries, timeChecks: setups.flatMap((setup) => setup.timeChecks ?? []) };
}
