import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { scan } from '@windrow/scan';
import { onTestFinished } from 'vitest';

/** A folder of these files, which lasts for one test. */
export function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), 'windrow-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** CSV with these closes, from 1 March 2025 on. */
export const daily = (...closes) => `date,close\n${closes.map((close, k) => `2025-03-0${k + 1},${close}\n`).join('')}`;

/** All that a scan gives. `rows` has each symbol with its values in one column. */
export async function scanned(paths, specs = [], options = {}, column = 'close') {
  const all = { results: [], failures: [], summary: undefined };
  const onSummary = (summary) => Object.assign(all, { summary });
  const onFailure = (failure) => all.failures.push(failure);
  for await (const result of scan(paths, specs, { ...options, onSummary, onFailure })) all.results.push(result);
  return { ...all, rows: all.results.map(({ symbol, values }) => [symbol, ...values[column]].join(' ')) };
}
