import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packInto } from './pack-into.ts';
import { run } from './run.ts';
import { ROOT } from './workspace.ts';

// The checks work outside the checkout, where nothing can be resolved from its node_modules by accident.
const scratch = mkdtempSync(join(tmpdir(), 'windrow-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** The path of a tool that is installed at the root. */
export const tool = (name: string): string => join(ROOT, 'node_modules/.bin', name);

/** A new project that has installed `what`. */
export function project(name: string, ...what: string[]): string {
  const path = join(scratch, name);
  mkdirSync(path);
  writeFileSync(join(path, 'package.json'), '{ "private": true }\n');
  run(path, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...what);
  return path;
}

/** The tarballs that install a built package, in the folder that its README names. */
export function tarballsOf(folder: string): string[] {
  const tarballs = join(scratch, 'tarballs');
  if (!existsSync(tarballs)) packInto(tarballs);
  return readdirSync(join(tarballs, folder)).map((file) => join(tarballs, folder, file));
}

/** A new repository with one commit of the work tree as it stands, whatever the branch and history of this one. */
export function repositoryCopy(name: string): string {
  const path = join(scratch, name);
  for (const file of run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(path, file));
  }
  const settings = ['user.name=check', 'user.email=check@example.invalid', 'commit.gpgSign=false'];
  run(path, 'git', 'init', '--initial-branch=main');
  run(path, 'git', 'add', '.');
  run(path, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--message=Copy');
  return path;
}
