import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { writeParquet } from '@windrow/files';
import { readBars } from '@windrow/ohlcv';
import { figure, printTable } from '../report.ts';
import { csvOf, fill, SPECS, scaled, withScratch } from '../scan/market.ts';
import { runScan, withWorkers } from '../scan/processes.ts';

/** Ten years of 252 sessions of 390 minutes. */
const BARS = 982_800;

// What one more file adds to a scan's CPU time: the difference between a larger and a smaller folder, without start-up.
export const run = (): Promise<void> =>
  withScratch(async (path) => {
    let folders = 0;
    async function added(content: string | Uint8Array, few: number, many: number, ...flags: string[]) {
      const scanOf = (files: number) => runScan(fill(path(`${folders++}`), files, [content]), ...SPECS, ...flags);
      const [small, large] = [await scanOf(few), await scanOf(many)];
      return { seconds: (large.cpuSeconds - small.cpuSeconds) / (many - few), megabytes: large.megabytes };
    }
    const rows: string[][] = [];
    async function addRow(name: string, content: string | Uint8Array, bars: number, files: number, ...flags: string[]) {
      const { seconds, megabytes } = await added(content, Math.ceil(files / 4), files, ...flags);
      rows.push([name, ...[content.length / 1e6, seconds * 1e3, (seconds * 1e9) / bars, megabytes].map(figure)]);
    }
    const bars = scaled(BARS);
    const minutes = csvOf(bars, 'minute');
    const oneJob = ['--jobs', '1'];
    await addRow('Daily bars, CSV', csvOf(2500, 'daily'), 2500, scaled(2000), ...oneJob);
    await addRow('Minute bars, CSV', minutes, bars, 12, ...oneJob);
    await addRow('Minute bars, gzip', gzipSync(minutes), bars, 4, ...oneJob);
    await addRow('Minute bars, Parquet', await buffer(writeParquet(readBars(minutes))), bars, 4, ...oneJob);
    await addRow('Minute bars, CSV, all rows to CSV', minutes, bars, 3, ...oneJob, '--tail', 'all');
    await addRow(
      'Minute bars, CSV, all rows to Parquet',
      minutes,
      bars,
      3,
      ...oneJob,
      '--tail',
      'all',
      '-f',
      'parquet',
    );
    printTable('Scan: the cost of one more file', ['', 'File MB', 'CPU ms a file', 'CPU ns a bar', 'Peak MB'], rows);

    // With fewer than 128 files, each is a job of its own.
    const job = await withWorkers(path(''), (address) => added(csvOf(10, 'daily'), 7, 127, '--queue', address));
    console.log(`\nOn a queue, each job costs the scanning process ${figure(job.seconds * 1e3)} ms of CPU.`);
  });
