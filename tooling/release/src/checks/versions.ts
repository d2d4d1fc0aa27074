import { deepStrictEqual, ok } from 'node:assert/strict';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../run.ts';
import { repositoryCopy, tool } from '../scratch.ts';
import { packages, ROOT } from '../workspace.ts';

/** Once the pending changesets are released, a patch to bitwise changes no other version, finmath's included. */
export function versions(): void {
  const path = repositoryCopy('versions');
  symlinkSync(join(ROOT, 'node_modules'), join(path, 'node_modules'));
  const release = () => {
    run(path, tool('changeset'), 'version');
    return Object.fromEntries(packages(path).map(({ folder, manifest }) => [folder, manifest.version]));
  };

  const before = release();
  const unversioned = Object.keys(before).filter((folder) => before[folder] === '0.0.0');
  ok(!unversioned.length, `These packages have never had a changeset: ${unversioned.join(', ')}`);

  writeFileSync(join(path, '.changeset/patch.md'), "---\n'@windrow/bitwise': patch\n---\n\nFix something.\n");
  const patched = before.bitwise.replace(/\d+$/, (patch) => String(Number(patch) + 1));
  deepStrictEqual(release(), { ...before, bitwise: patched });
}
