import { deepStrictEqual, ok } from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import webpack from 'webpack';
import { run } from './run.ts';

/** Each builds `entry` into `file` as for a web site in production, with its own minifier and default settings. */
const BUNDLERS: Record<string, (entry: string, file: string) => Promise<unknown>> = {
  async webpack(entry, file) {
    const output = { path: dirname(file), filename: basename(file) };
    const compiler = webpack({ mode: 'production', context: dirname(entry), entry, output });
    const stats = await promisify(compiler.run.bind(compiler))();
    ok(!stats?.hasErrors(), stats?.toString('errors-only'));
  },
  vite: (entry, file) =>
    vite.build({
      root: dirname(entry),
      configFile: false,
      logLevel: 'error',
      build: { outDir: dirname(file), rolldownOptions: { input: entry, output: { entryFileNames: basename(file) } } },
    }),
  esbuild: (entry, file) => esbuild.build({ entryPoints: [entry], outfile: file, bundle: true, minify: true }),
};

/** Programs of `fixtures/bundled` print the same, bundled or not, in a project that has installed `windrow`. */
export async function checkBundlers(path: string, programs: string[]): Promise<void> {
  cpSync(new URL('../fixtures/bundled', import.meta.url), path, { recursive: true });
  for (const program of programs) {
    const entry = join(path, `${program}.mjs`);
    const expected = run(path, process.execPath, entry).trim().split('\n');
    for (const [name, bundle] of Object.entries(BUNDLERS)) {
      const file = join(path, name, `${program}.mjs`);
      await bundle(entry, file);
      const got = run(path, process.execPath, file).trim().split('\n');
      const differing = got.filter((line, k) => line !== expected[k]);
      const summary = `Through ${name}, ${differing.length} of ${expected.length} lines of ${program} differ`;
      deepStrictEqual(got, expected, [summary, ...differing.slice(0, 5)].join('\n'));
    }
    console.log(`  ${program}: ${expected.length} lines are the same through ${Object.keys(BUNDLERS).join(', ')}`);
  }
}
