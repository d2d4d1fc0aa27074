import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';

/** A port on loopback that has just been opened and closed. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts a redis-server on loopback, at a free port and with a password of its own. It stores nothing on disk. */
export async function startRedis() {
  const [port, password] = [await freePort(), randomUUID()];
  const settings = { bind: '127.0.0.1', port, requirepass: password, save: '', dir: tmpdir(), dbfilename: password };
  const flags = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]);
  const server = spawn('redis-server', flags, { stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(server, 'close');
  await new Promise<void>((resolve, reject) => {
    server.stdout.on('data', (log) => String(log).includes('Ready to accept') && resolve());
    ended.then(() => reject(new Error('redis-server did not start')), reject);
  });
  return {
    port,
    password,
    address: `redis://:${password}@127.0.0.1:${port}`,
    /** The answer to one command, as redis-cli prints it. */
    command: (...words: string[]) =>
      execFileSync('redis-cli', ['-h', '127.0.0.1', '-p', String(port), ...words], {
        encoding: 'utf8',
        env: { ...process.env, REDISCLI_AUTH: password },
      }),
    async stop(): Promise<void> {
      server.kill('SIGKILL');
      await ended;
    },
  };
}
