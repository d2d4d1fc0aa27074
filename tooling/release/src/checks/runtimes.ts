import { join } from 'node:path';
import { addPrograms, packedProject, useCommand } from '../consumer.ts';
import { run } from '../run.ts';
import { project } from '../scratch.ts';

const RUNTIMES = {
  node: { version: '24.21.0', flags: [] },
  bun: { version: '1.5.0', flags: [] },
  deno: { version: '2.9.6', flags: ['run', '--allow-read', '--allow-env'] },
};

/** The packed umbrella and its command run on other runtimes, whose binaries come from npm. */
export function runtimes(): void {
  const path = packedProject();
  addPrograms(path);
  for (const [name, { version, flags }] of Object.entries(RUNTIMES)) {
    const binary = join(project(name, `${name}@${version}`), 'node_modules/.bin', name);
    for (const program of ['esm.mjs', 'commonjs.cjs']) run(path, binary, ...flags, program);
    useCommand(path, binary, ...flags, 'node_modules/windrow/dist/bin.js');
    console.log(`  ${name}: ${run(path, binary, '--version').split('\n')[0]}`);
  }
}
