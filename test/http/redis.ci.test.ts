import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { createClient } from 'redis';
import { afterAll, beforeAll, describe, it, onTestFinished } from 'vitest';
import { NAVIGATION } from './browser-headers.js';
import { frameworks } from './frameworks.js';
import type { SessionStore } from './session-stores.js';

let redis: ChildProcess;
let port: number;

beforeAll(async () => {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  port = (probe.address() as AddressInfo).port;
  await once(probe.close(), 'close');

  redis = spawn('redis-server', ['--bind', '127.0.0.1', '--port', String(port), '--save', '']);
  await new Promise((resolve, reject) => {
    redis.on('error', reject).on('exit', (code) => reject(new Error(`redis-server ended with code ${code}`)));
    redis.stdout?.on('data', (text) => String(text).includes('Ready to accept') && resolve(undefined));
  });
});

afterAll(() => void redis.kill());

async function redisStore(): Promise<SessionStore> {
  const connection = await createClient({ socket: { host: '127.0.0.1', port } }).connect();
  onTestFinished(() => connection.destroy());
  return {
    get: async (id) => JSON.parse((await connection.get(id)) ?? 'null'),
    set: (id, session) => connection.set(id, JSON.stringify(session)),
    destroy: (id) => connection.del(id),
  };
}

describe.each(frameworks)('two instances of $name that share Redis', ({ serve }) => {
  it('shows the flash data of each on the other, once', async () => {
    const layers = ['stored session', 'flash', 'parser'] as const;
    const guard = { name: [(_field: string, _value: unknown, fail: (message: string) => void) => fail('Taken.')] };
    const first = await serve({ guard, layers, store: await redisStore() });
    const second = await serve({ guard, layers, store: await redisStore() });

    const { headers } = await first.client.post('/submit').set(NAVIGATION).send({ name: 'Ada' }).expect(303);
    const Cookie = [headers['set-cookie']]
      .flat()
      .map((line) => String(line).split(';')[0])
      .join('; ');
    await second.client
      .get('/form?old=name')
      .set({ ...NAVIGATION, Cookie })
      .expect({ errors: { name: ['Taken.'] }, old: { name: 'Ada' } });
    await first.client.get('/form?old=name').set(NAVIGATION).expect({ errors: {}, old: {} });
  });
});
