import { readFileSync } from 'node:fs';
import { figure, printTable } from '../report.ts';
import { dailyTexts, fill, SPECS, scaled, withScratch } from '../scan/market.ts';
import { bestOf, runDuckDb, runScan, USAGE_HEADER, usageRow, withWorkers } from '../scan/processes.ts';

const over = (bars: number) => `OVER (PARTITION BY filename ORDER BY time ROWS ${bars - 1} PRECEDING)`;

/** DuckDB is told the columns, which spares it finding them in each file. */
const query = (folder: string, output: string) => `COPY (
  SELECT parse_filename(filename, true) AS symbol, time, open, high, low, close, volume,
    avg(close) ${over(50)}, stddev_pop(close) ${over(20)}, max(close) ${over(250)}
  FROM read_csv('${folder}/*.csv', filename = true, header = true, auto_detect = false,
    columns = { time: 'DATE', open: 'DOUBLE', high: 'DOUBLE', low: 'DOUBLE', close: 'DOUBLE', volume: 'DOUBLE' })
  QUALIFY lead(time) OVER (PARTITION BY filename ORDER BY time) IS NULL
  ORDER BY symbol
) TO '${output}'`;

function checkAgreement(ours: string, theirs: string): void {
  const numbersIn = (file: string) =>
    readFileSync(file, 'utf8')
      .trim()
      .split('\n')
      .slice(1)
      .flatMap((line) => line.split(',').slice(2).map(Number));
  const [a, b] = [numbersIn(ours), numbersIn(theirs)];
  const agree = a.length === b.length && a.every((value, k) => Math.abs(value - b[k]) <= 1e-9 * value);
  if (!agree) throw new Error('The scan and DuckDB disagree');
}

export const run = (): Promise<void> =>
  withScratch(async (path) => {
    const files = scaled(5000);
    const folder = fill(path('daily'), files, dailyTexts());
    const best = (...flags: string[]) => bestOf(2, () => runScan(folder, ...SPECS, '-o', path('scan.csv'), ...flags));
    const duckdb = await bestOf(2, () => runDuckDb(query(folder, path('duckdb.csv'))));
    const [one, two] = [await best('--jobs', '1'), await best('--jobs', '2')];
    const queue = await withWorkers(folder, (address) => best('--queue', address));
    checkAgreement(path('scan.csv'), path('duckdb.csv'));
    printTable(
      `Scan: three window statistics of ${files} files of 2,500 daily bars, the latest row of each`,
      USAGE_HEADER,
      [
        usageRow('DuckDB on 2 threads', duckdb),
        usageRow('1 job', one),
        usageRow('2 jobs', two),
        usageRow('2 workers on a queue (CPU and memory of the scan alone)', queue),
      ],
    );
    const ratio = (slower: typeof one, faster: typeof one) => `${figure(slower.seconds / faster.seconds)}x`;
    console.log(`\n2 jobs run at ${ratio(duckdb, two)} the speed of DuckDB, and ${ratio(one, two)} that of 1 job.`);
    console.log(`The queue runs at ${ratio(two, queue)} the speed of 2 jobs.`);
  });
