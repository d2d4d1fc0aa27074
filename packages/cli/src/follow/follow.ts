import { groupsOf, lacks, type Plan, type Study, type Values } from '@windrow/scan/internal';
import type { Flags } from '../arguments/flags.ts';
import { chunksOf } from '../input/open-input.ts';
import { describeLayout } from '../input/read-columns.ts';
import { counted, note, print } from '../output/console.ts';
import { formatOf } from '../output/format.ts';
import { csvHeader, csvRows, jsonRows } from '../output/records.ts';
import { liveTable } from '../output/table.ts';
import { writeAtomically } from '../output/write-atomically.ts';
import { liveInput } from './live-input.ts';
import { freshState, LiveRun } from './live-run.ts';
import { loadState } from './load-state.ts';
import { encodeState } from './state-format.ts';

async function printRows(rows: Values<number>[], studies: readonly Study[], flags: Flags, header: boolean) {
  const groups = groupsOf(rows[0], studies);
  const values = Object.fromEntries(
    groups.flat().map((name) => [name, new Float64Array(rows.map((row) => row[name]))]),
  );
  const sheet = { groups, values };
  const format = formatOf(flags);
  if (format === 'table') return print(liveTable(sheet, header));
  if (format !== 'csv') return print(jsonRows(sheet));
  if (header) await print(csvHeader(sheet));
  return print(csvRows(sheet));
}

/**
 * Gives a row for each bar as it arrives. Rows are printed before the state is saved, so a run that is killed between
 * the two repeats some rows when it resumes, and loses none.
 */
export async function follow(file: string | undefined, { studies }: Plan, flags: Flags): Promise<void> {
  const { state: stateFile } = flags;
  const state = stateFile === undefined ? freshState(studies) : loadState(stateFile, studies, flags);
  const run = new LiveRun(state, studies, flags);
  const input = liveInput(studies, flags.reading);
  let printed = 0;
  let skipped = 0;

  async function answer(chunk?: Uint8Array): Promise<void> {
    const rows: Values<number>[] = [];
    // A bar that one study refuses may have been taken by another, and then the state is not worth saving.
    let isSound = true;
    try {
      for (const bar of input.take(chunk)) {
        if (stateFile !== undefined && bar.time === undefined) throw lacks('--state', 'time');
        isSound = false;
        const row = run.take(bar);
        isSound = true;
        if (row) rows.push(row);
        else skipped++;
      }
    } finally {
      if (rows.length > 0) {
        const layout = input.layout();
        if (flags.verbose && layout && printed === 0) note(describeLayout(layout));
        await printRows(rows, studies, flags, flags.header && printed === 0);
        printed += rows.length;
        if (stateFile !== undefined && isSound) await writeAtomically(stateFile, [encodeState(state, studies, flags)]);
      }
    }
  }

  for await (const chunk of chunksOf(file)) await answer(chunk);
  await answer();
  if (skipped > 0 && printed === 0 && !flags.quiet)
    note(`Nothing is new: ${stateFile} is past all ${counted(skipped, 'bar')}.`);
}
