import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { season } from './season.ts';

// `npm run bench` runs every file in suites/, in one process. `npm run bench -- headline streams` runs those named.
const folder = new URL('suites/', import.meta.url);
const suites = readdirSync(folder).map((file) => file.replace(/\.ts$/, ''));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites;
const unknown = chosen.find((name) => !suites.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${suites.join(', ')}.`);
  process.exit(1);
}

console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores`);
season();
for (const name of chosen) {
  const suite: { run(): void | Promise<void> } = await import(new URL(`${name}.ts`, folder).href);
  try {
    await suite.run();
  } catch (error) {
    // A machine without a C compiler or Redis can still run the other suites.
    console.error(`\nThe suite ${name} stopped:`, error);
    process.exitCode = 1;
  }
}
