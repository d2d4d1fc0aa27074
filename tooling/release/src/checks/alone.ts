import { deepStrictEqual, strictEqual } from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../run.ts';
import { project, tarballsOf } from '../scratch.ts';

const CASES = [
  { name: 'bitwise', brings: ['core-empty'], call: 'left(1, 40)', gives: '1099511627776' },
  {
    name: 'finmath',
    brings: ['calendar', 'core-empty', 'engine', 'moving-averages', 'rolling'],
    call: 'sd([1, 4], 2)[1]',
    gives: '1.5',
  },
];

/** One package installs with only its own dependencies, and works. */
export function alone(): void {
  for (const { name, brings, call, gives } of CASES) {
    const path = project(name, '--ignore-scripts', '--offline', ...tarballsOf(name));
    const installed = (folder: string) => readdirSync(join(path, folder)).filter((entry) => !entry.startsWith('.'));
    deepStrictEqual(installed('node_modules'), ['@windrow']);
    deepStrictEqual(installed('node_modules/@windrow').sort(), [name, ...brings].sort());
    for (const load of ['Promise.resolve(require(name))', 'import(name)']) {
      const program = `const name = '@windrow/${name}'; ${load}.then((it) => console.log(String(it.${call})));`;
      strictEqual(run(path, process.execPath, '--eval', program).trim(), gives);
    }
  }
}
