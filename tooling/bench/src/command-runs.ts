import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { randomBars } from '@windrow/testkit/bars';
import { figure } from './report.ts';

/** What a whole process took, start-up included. */
export interface Cost {
  seconds: number;
  megabytes: number;
}

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

function costOf(script: string, ...args: string[]): Cost {
  const start = performance.now();
  const peak = execFileSync(process.execPath, ['-r', pathOf('children/report-peak.cjs'), script, ...args]);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(peak.toString()) / 1024 };
}

export const BIN = fileURLToPath(new URL('dist/bin.cjs', import.meta.resolve('@windrow/cli/package.json')));

/** What the plain script computes. */
export const SPECS = ['sma:20', 'rsi', 'macd'];

export const runCommand = (file: string, specs: string[]): Cost =>
  costOf(BIN, file, ...specs, '--output', `${file}.out`);

export const runDuckDb = (sql: string): Cost => costOf(pathOf('scan/duckdb.cjs'), sql);

/** The quickest of several runs of each. They take turns, so that a slow spell of the machine hits them alike. */
export function bestCosts(rounds: number, ...runs: (() => Cost)[]): Cost[] {
  const costs = Array.from({ length: rounds }, () => runs.map((run) => run()));
  return runs.map((_, k) => costs.map((round) => round[k]).sort((a, b) => a.seconds - b.seconds)[0]);
}

export const runScript = (file: string): Cost => costOf(pathOf('children/plain-script.mjs'), file, `${file}.out`);

export const costRow = (name: string, { seconds, megabytes }: Cost): string[] => [
  name,
  figure(seconds),
  figure(megabytes),
];

const BARS_PER_BLOCK = 100_000;

/** Lends a CSV file of minute bars, priced in cents. One block of prices is repeated, as time goes on. */
export function withPriceFile<Result>(rows: number, use: (file: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'windrow-bench-'));
  const file = join(folder, 'prices.csv');
  const { open, high, low, close, volume } = randomBars(Math.min(rows, BARS_PER_BLOCK));
  const cells = Array.from(
    volume,
    (size, i) => `${[open, high, low, close].map((price) => price[i].toFixed(2))},${size}\n`,
  );
  const stamp = (minute: number) => new Date(Date.UTC(2005, 0, 1) + minute * 60_000).toISOString();
  const clocks = Array.from({ length: 1440 }, (_, minute) => `${stamp(minute).slice(10, 19)}Z,`);
  const dates = Array.from({ length: rows / 1440 + 1 }, (_, day) => stamp(day * 1440).slice(0, 10));
  try {
    appendFileSync(file, 'time,open,high,low,close,volume\n');
    for (let from = 0; from < rows; from += BARS_PER_BLOCK) {
      const lines = cells.map((text, i) => dates[Math.floor((from + i) / 1440)] + clocks[(from + i) % 1440] + text);
      appendFileSync(file, lines.join(''));
    }
    return use(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
