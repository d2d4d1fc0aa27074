import { freePort } from '@windrow/testkit/redis';
import { expect, test } from 'vitest';
import { windrow } from '../helpers.ts';
import { market, start } from './helpers.ts';

// What can go wrong with a queue before any Redis is reached. The tests in queue/ have a real one.

test.each(['scan', 'worker'])('%s says that there is no Redis, without the password', async (name) => {
  const [port, folder] = [await freePort(), market(1)('prices')];
  const args = name === 'scan' ? [folder] : ['--root', folder];
  expect(await windrow([name, ...args, '--queue', `redis://me:s3cret@127.0.0.1:${port}/2`])).toEqual({
    code: 1,
    out: '',
    err: `windrow: Cannot connect to Redis at redis://127.0.0.1:${port}/2: connect ECONNREFUSED 127.0.0.1:${port}.\n`,
  });
});

test('a password is not printed from a bad address, a mistyped flag or a misplaced operand', async () => {
  const [server, folder] = [`127.0.0.1:${await freePort()}`, market(1)('prices')];
  for (const args of [
    ['--queue', `redis://:s3cret/x@${server}`],
    ['--queue', `redis://${server}?password=s3cret`],
    ['--queue', `:s3cret@${server}`],
    ['--queue', ''],
    [`--queu=redis://:s3cret@${server}`],
    [`redis://:s3cret@${server}`],
  ]) {
    const { code, err } = await windrow(['scan', folder, ...args]);
    expect(code, err).toBe(2);
    expect(err).not.toContain('s3cret');
  }
});

test('a missing library gets its install command, and no scan on one machine needs it', async () => {
  const hook = `export const resolve = (name, context, next) => next(name.replace(/^(bullmq|ioredis)$/, 'absent'), context)`;
  const asUrl = (code) => `data:text/javascript,${encodeURIComponent(code)}`;
  const node = ['--import', asUrl(`(await import('node:module')).register(${JSON.stringify(asUrl(hook))})`)];
  const args = ['scan', market(1)('prices')];
  const queue = `redis://127.0.0.1:${await freePort()}`;
  const [alone, queued] = await Promise.all([
    start(args, { node }).ended,
    start([...args, '--queue', queue], { node }).ended,
  ]);
  expect(alone.code).toBe(0);
  expect(queued).toMatchObject({
    code: 1,
    err: expect.stringMatching(/^windrow: .*npm install bullmq@6 ioredis@6\n$/),
  });
});
