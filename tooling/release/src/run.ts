import { spawnSync } from 'node:child_process';

/** Runs a program and returns what it printed. If it fails, the error holds its output. */
export function run(cwd: string, program: string, ...args: string[]): string {
  // Under `npm run --silent`, npm would otherwise fail without a word.
  const env = { ...process.env, npm_config_loglevel: 'warn' };
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  // Node prints the line that threw, which in a minified bundle is the whole program.
  const output = () => (stdout + stderr).replace(/^(.{300}).+$/gm, '$1…');
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')}\n${error?.message ?? output()}`);
  return stdout;
}
