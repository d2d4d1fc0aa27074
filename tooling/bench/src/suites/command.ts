import { readFileSync } from 'node:fs';
import { bestCosts, costRow, runCommand, runDuckDb, runScript, SPECS, withPriceFile } from '../command-runs.ts';
import { figure, printTable } from '../report.ts';

const STATISTICS = ['sma:50', 'rollingStdDev:20', 'rollingMax:250'];

const over = (bars: number) => `OVER (ORDER BY time ROWS ${bars - 1} PRECEDING)`;

const query = (file: string) => `COPY (
  SELECT *, avg(close) ${over(50)}, stddev_pop(close) ${over(20)}, max(close) ${over(250)}
  FROM read_csv('${file}') ORDER BY time
) TO '${file}.duckdb.csv'`;

function lastResults(file: string): number[] {
  return readFileSync(file).subarray(-500).toString().trim().split(',').slice(-STATISTICS.length).map(Number);
}

function besideDuckDb(file: string): void {
  const [command, duckdb] = bestCosts(
    3,
    () => runCommand(file, STATISTICS),
    () => runDuckDb(query(file)),
  );
  const theirs = lastResults(`${file}.duckdb.csv`);
  if (!lastResults(`${file}.out`).every((value, k) => Math.abs(value - theirs[k]) <= 1e-9 * value)) {
    throw new Error('The command and DuckDB disagree');
  }
  printTable(
    'The command: a million rows of CSV through three window statistics to CSV',
    ['', 'Seconds', 'Peak MB'],
    [costRow('windrow', command), costRow('DuckDB on 2 threads', duckdb)],
  );
  console.log(`\n${figure(duckdb.seconds / command.seconds)}x the speed.`);
}

function besideScript(file: string): void {
  const [command, script] = [runCommand(file, SPECS), runScript(file)];
  printTable(
    'The command: a million rows of CSV through SMA, RSI and MACD to CSV',
    ['', 'Seconds', 'Peak MB'],
    [costRow('windrow', command), costRow('csv-parse and technicalindicators', script)],
  );
  console.log(`\n${figure(script.seconds / command.seconds)}x the speed.`);
}

export function run(): void {
  withPriceFile(1e6, (file) => {
    besideDuckDb(file);
    besideScript(file);
  });
}
