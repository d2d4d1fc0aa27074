import { ok } from 'node:assert/strict';
import { join } from 'node:path';
import { run } from '../run.ts';
import { tarballsOf } from '../scratch.ts';
import { ROOT } from '../workspace.ts';

const linters = join(ROOT, 'tooling/release/node_modules/.bin');

/** Every tarball holds the licence and a README, and passes publint and attw. Each catches what the other misses. */
export function tarballs(): void {
  for (const file of tarballsOf('windrow')) {
    const contents = run(ROOT, 'tar', '-tzf', file).split('\n');
    for (const name of ['LICENSE', 'README.md']) ok(contents.includes(`package/${name}`), `${file} has no ${name}`);
    run(ROOT, join(linters, 'publint'), 'run', file, '--strict');
    run(ROOT, join(linters, 'attw'), file, '--no-definitely-typed', '--format', 'ascii');
  }
}
