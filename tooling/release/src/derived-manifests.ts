import { entryPoints, type Manifest, parts, ROOT, readManifest, umbrella } from './workspace.ts';

const conditions = (name: string) => ({
  import: { types: `./dist/${name}.d.ts`, default: `./dist/${name}.js` },
  require: { types: `./dist/${name}.d.cts`, default: `./dist/${name}.cjs` },
});

const sorted = <Value>(entries: [string, Value][]) => Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));

const thirdParty = (field: 'dependencies' | 'devDependencies') =>
  parts()
    .flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}))
    .filter(([, range]) => !range.startsWith('workspace:'));

/** What the user installs for a package if they need it, they install for the umbrella too. */
function peerFields() {
  const manifests = parts().map(({ manifest }) => manifest);
  const peers = manifests.flatMap((manifest) => Object.entries(manifest.peerDependencies ?? {}));
  const notes = manifests.flatMap((manifest) => Object.entries(manifest.peerDependenciesMeta ?? {}));
  return peers.length ? { peerDependencies: sorted(peers), peerDependenciesMeta: sorted(notes) } : {};
}

function entryFields() {
  const subpaths = entryPoints().map(({ subpath }) => subpath);
  return {
    exports: {
      '.': conditions('index'),
      ...Object.fromEntries(subpaths.map((subpath) => [`./${subpath}`, conditions(subpath)])),
      './package.json': './package.json',
    },
    typesVersions: { '*': Object.fromEntries(subpaths.map((subpath) => [subpath, [`./dist/${subpath}.d.cts`]])) },
  };
}

/** The umbrella's manifest as it should be: it depends on every package and has a subpath for each entry point. */
export const umbrellaManifest = (): Manifest => ({
  ...umbrella().manifest,
  ...entryFields(),
  ...peerFields(),
  dependencies: sorted(parts().map(({ manifest }) => [manifest.name, 'workspace:^'])),
});

/**
 * The root's manifest as it should be. Installing from git installs the root, and npm knows nothing of the workspace,
 * so the root poses as the umbrella and names every third-party library that the packages need to build and to run.
 */
export function rootManifest(): Manifest {
  const current = readManifest(ROOT);
  return {
    ...current,
    ...entryFields(),
    ...peerFields(),
    version: umbrella().manifest.version,
    keywords: umbrella().manifest.keywords,
    dependencies: sorted(thirdParty('dependencies')),
    devDependencies: sorted(Object.entries({ ...current.devDependencies, ...sorted(thirdParty('devDependencies')) })),
  };
}
