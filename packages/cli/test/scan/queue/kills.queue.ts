import { readdirSync } from 'node:fs';
import { seededRandom } from '@windrow/testkit/random';
import { expect, test } from 'vitest';
import { cluster } from './helpers.ts';

const random = seededRandom(16);

/** Kills a process once a seeded number of further files have been begun. */
async function killSoon({ child, ended }, log) {
  const moment = log().length + 2 + Math.floor(random() * 8);
  await expect.poll(() => log().length).toBeGreaterThanOrEqual(moment);
  child.kill('SIGKILL');
  await ended;
}

const ARGS = ['slow', 'rsi', '--tail', 'all'];

test('the jobs of killed workers are done again, and no row is lost or doubled', async () => {
  const { worker, scan, alone, log } = await cluster(50, 600);
  const run = scan(...ARGS, '--wait', '60');
  for (let kills = 0; kills < 3; kills++) await killSoon(await worker({ pause: 40 }), log);
  await worker();
  expect(await run.ended).toEqual(await alone(...ARGS));
  expect(log().length).toBeGreaterThan(50);
});

test('a killed scan resumes, and redoes only a file that has changed', async () => {
  const { path, worker, scan, alone, log, jobsLeft } = await cluster(50, 600);
  const slowWorker = await worker({ pause: 200 });
  await killSoon(scan(...ARGS), log);
  await killSoon(scan(...ARGS), log);
  slowWorker.child.kill('SIGTERM');
  await slowWorker.ended;
  expect(jobsLeft()).toHaveLength(50);
  path('prices/S0.csv', 'date,close\n2025-03-03,1000\n');
  await worker();
  expect(await scan(...ARGS).ended).toEqual(await alone(...ARGS));
  expect(log().sort()).toEqual(['1000', ...Array.from({ length: 50 }, (_, k) => String(1000 + k))]);
  // Only the result of the old S0.csv is left to expire.
  expect(readdirSync(path('prices/.windrow'))).toHaveLength(1);
});

test('a Redis that loses its data mid-scan is given the jobs again', async () => {
  const { redis, worker, scan, alone, log } = await cluster(30);
  await worker({ pause: 40 });
  const run = scan(...ARGS);
  await expect.poll(() => log().length).toBeGreaterThan(5);
  redis.command('flushall');
  redis.command('client', 'kill', 'type', 'normal');
  expect(await run.ended).toEqual(await alone(...ARGS));
});

test('a Redis that dies ends the scan with a message, and its worker can still be stopped', async () => {
  const { redis, worker, scan, log } = await cluster(30);
  const lone = await worker({ pause: 200 });
  const run = scan(...ARGS, '--wait', '1');
  await expect.poll(() => log().length).toBeGreaterThan(0);
  await redis.stop();
  expect(await run.ended).toEqual({
    code: 1,
    out: '',
    err: expect.stringMatching(/^windrow: Redis at .* failed: .*\n$/),
  });
  lone.child.kill('SIGTERM');
  const { code, err } = await lone.ended;
  expect(code).toBe(0);
  expect(err).not.toContain(redis.password);
});
