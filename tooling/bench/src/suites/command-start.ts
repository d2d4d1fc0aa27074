import { execFileSync } from 'node:child_process';
import { BIN, SPECS, withPriceFile } from '../command-runs.ts';
import { figure, printTable } from '../report.ts';

const ROUNDS = 31;

function millisecondsOf(args: string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, args);
  return performance.now() - start;
}

const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1];

export function run(): void {
  const rounds = withPriceFile(250, (file) =>
    Array.from({ length: ROUNDS }, () => [millisecondsOf([BIN, file, ...SPECS]), millisecondsOf(['-e', '0'])]),
  );
  const [command, node] = [0, 1].map((k) => median(rounds.map((round) => round[k])));
  printTable(
    'The command on 250 rows: SMA, RSI and MACD, from start to exit',
    ['', 'Milliseconds'],
    [
      ['windrow', figure(command)],
      ['node -e 0', figure(node)],
    ],
  );
  console.log(`\n${figure(command / node)} times as long.`);
}
