import { printTable } from '../report.ts';
import { dailyTexts, fill, SPECS, scaled, withScratch } from '../scan/market.ts';
import { runScan, USAGE_HEADER, usageRow } from '../scan/processes.ts';

export const run = (): Promise<void> =>
  withScratch(async (path) => {
    const texts = dailyTexts();
    const rows: string[][] = [];
    for (const files of [scaled(2500), scaled(25_000)]) {
      const folder = fill(path(`${files}`), files, texts);
      rows.push(usageRow(`${files} files`, await runScan(folder, ...SPECS, '--jobs', '2')));
    }
    printTable('Scan: ten times the files of 2,500 daily bars, on 2 jobs', USAGE_HEADER, rows);
  });
