import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { ownIndexByName } from './own-index.ts';
import { sharedOptions } from './shared-options.ts';

// Every package builds with this file. Its entry points follow from its manifest: `dist/x.js` is built from `src/x.ts`.
const { exports, bin }: Record<string, unknown> = JSON.parse(readFileSync('package.json', 'utf8'));
const entriesIn = (field: unknown): Record<string, string> =>
  Object.fromEntries(
    [...JSON.stringify(field ?? {}).matchAll(/dist\/([\w/-]+)\.c?js"/g)].map(([, name]) => [name, `src/${name}.ts`]),
  );

// What a thread runs is imported by nothing, and must be a file of its own.
const threads = readdirSync('src')
  .filter((file) => file.endsWith('-thread.ts'))
  .map((file) => [file.replace(/\.ts$/, ''), `src/${file}`]);

const shared = sharedOptions(entriesIn(exports), { ...entriesIn(bin), ...Object.fromEntries(threads) });
const ownIndex = ownIndexByName((folder) => `@windrow/${folder}`);

export default defineConfig({ ...shared, esbuildPlugins: [ownIndex, ...(shared.esbuildPlugins ?? [])] });
