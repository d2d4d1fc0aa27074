import { costRow, runCommand, SPECS, withPriceFile } from '../command-runs.ts';
import { figure, printTable } from '../report.ts';

export function run(): void {
  const [small, large] = [1e6, 1e7].map((rows) => withPriceFile(rows, (file) => runCommand(file, SPECS)));
  printTable(
    'The command on a long file: CSV through SMA, RSI and MACD to CSV',
    ['', 'Seconds', 'Peak MB'],
    [costRow('1 million rows', small), costRow('10 million rows', large)],
  );
  console.log(`\n${figure(large.seconds / small.seconds)} times as long.`);
}
