import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.ts';
import { packages, ROOT, readManifest, withDependencies } from './workspace.ts';

/**
 * Packs the built packages as they would be published. npm looks on the registry for any that one command does not name,
 * so each package also gets a folder with its own tarball and those of the packages under it.
 */
export function packInto(destination: string): void {
  // A tarball of an earlier version would be installed along with the new one.
  rmSync(destination, { recursive: true, force: true });
  const pnpm = ['-y', String(readManifest(ROOT).packageManager), '--filter', './packages/*'];
  run(ROOT, 'npx', ...pnpm, 'pack', '--pack-destination', destination);
  for (const { folder, manifest } of packages()) {
    for (const { name, version } of withDependencies(manifest.name).map((each) => each.manifest)) {
      const file = `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
      cpSync(join(destination, file), join(destination, folder, file));
    }
  }
}
