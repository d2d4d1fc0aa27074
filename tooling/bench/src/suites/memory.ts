import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { figure, printTable } from '../report.ts';

/** Memory is measured in a process of its own, where nothing else has raised the peak. */
function inChild(script: string, ...args: (string | number)[]): number[] {
  const path = fileURLToPath(new URL(`../children/${script}.ts`, import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', '--import', 'tsx', path, ...args.map(String)], { encoding: 'utf8' }),
  );
}

export function run(): void {
  const rows = ['sma', 'bollinger', 'adx'].flatMap((name) =>
    [1e6, 1e7].map((length) => {
      const [milliseconds, bytes] = inChild('long-series', name, length);
      return [
        `${name}, ${length / 1e6} million bars`,
        figure(milliseconds),
        figure((milliseconds * 1e6) / length),
        figure(bytes / 2 ** 20),
      ];
    }),
  );
  printTable('Long series', ['', 'ms', 'ns per bar', 'MB beyond inputs and results'], rows);

  const perStream = inChild('many-streams');
  printTable(
    '10,000 symbols with six live streams each (bytes per stream)',
    ['Updates per symbol', '0', '100', '200', '300'],
    [['Heap and buffers', ...perStream.map((bytes) => bytes.toFixed(0))]],
  );
}
