import { existsSync, readFileSync } from 'node:fs';
import { startRedis } from '@windrow/testkit/redis';
import { expect, onTestFinished } from 'vitest';
import { windrow } from '../../helpers.ts';
import { market, SLOW, start } from '../helpers.ts';

/** A Redis of its own and a folder of files, with ways to start workers and scans on them. */
export async function cluster(files, bars?) {
  const redis = await startRedis();
  onTestFinished(redis.stop);
  const path = market(files, bars);
  const base = ['scan', path('prices'), '--import', SLOW];
  return {
    redis,
    path,
    /** Resolves once the worker takes jobs. */
    async worker({ pause = 0, flags = ['--import', SLOW] } = {}) {
      const args = ['worker', '--queue', redis.address, '--root', path('prices'), '--jobs', '1', ...flags];
      const worker = start(args, { env: { PAUSE: pause, LOG: path('log') } });
      await expect.poll(() => worker.err).toContain('Waiting for jobs');
      return worker;
    },
    scan: (...args) => start([...base, ...args, '--queue', redis.address]),
    /** The same scan on one machine. */
    alone: (...args) => windrow([...base, ...args]),
    /** A mark for each time that a worker has run `slow` on a file. */
    log: () => (existsSync(path('log')) ? readFileSync(path('log'), 'utf8').trim().split('\n') : []),
    jobsLeft: () => redis.command('keys', 'bull:windrow:job-*').split('\n').filter(Boolean),
  };
}
