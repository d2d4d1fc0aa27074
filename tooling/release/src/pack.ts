// `npm run release:pack`: writes the tarballs that users install while nothing is on a registry.
import { join } from 'node:path';
import { packInto } from './pack-into.ts';
import { ROOT } from './workspace.ts';

const destination = join(ROOT, 'tarballs');
packInto(destination);
console.log(
  `In your project, with a package's folder for windrow if one will do:\n\n  npm install ${join(destination, 'windrow', '*.tgz')}`,
);
