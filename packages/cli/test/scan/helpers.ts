import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { barLines, HEADER, scratch } from '../helpers.ts';

const BIN = fileURLToPath(new URL('../../dist/bin.cjs', import.meta.url));

/** Starts the built command. `out` and `err` grow as it runs, and `ended` gives them with the exit code. */
export function start(args, { env = {}, node = [], stdout = 'pipe' } = {}) {
  const child = spawn(process.execPath, [...node, BIN, ...args], {
    stdio: ['ignore', stdout, 'pipe'],
    env: { ...process.env, ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const run = { child, out: '', err: '' };
  child.stdout?.setEncoding('utf8').on('data', (text) => {
    run.out += text;
  });
  child.stderr.setEncoding('utf8').on('data', (text) => {
    run.err += text;
  });
  return Object.assign(run, { ended: once(child, 'close').then(([code]) => ({ code, out: run.out, err: run.err })) });
}

/** The module of the indicator `slow`. */
export const SLOW = fileURLToPath(new URL('slow.mjs', import.meta.url));

/** A scratch folder with `count` files in prices/. The last close of file k is 1000 + k, by which `slow` knows it. */
export function market(count, bars = 30) {
  const path = scratch();
  mkdirSync(path('prices'));
  for (let k = 0; k < count; k++) {
    const last = `2030-01-01T00:00:00Z,${Array(4).fill(1000 + k)},1\n`;
    path(`prices/S${k}.csv`, HEADER + barLines(bars, k + 1).join('') + last);
  }
  return path;
}
