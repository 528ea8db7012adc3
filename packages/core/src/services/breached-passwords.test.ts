import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { Password, pwnedPasswords, ValidatorFactory } from '../index.js';

const hashOf = (password: string): string => createHash('sha1').update(password).digest('hex').toUpperCase();
const RANGE = `${hashOf('padding').slice(5)}:0\r\n${hashOf('pässword').slice(5)}:42\r\n${'0'.repeat(35)}:7`;

let lastRequest: IncomingMessage | undefined;
const server = createServer((request, response) => {
  lastRequest = request;
  if (request.url?.startsWith('/range/')) response.end(RANGE);
  else if (request.url?.startsWith('/down/')) response.writeHead(503).end(RANGE);
  else if (request.url?.startsWith('/a-page/')) response.end('<!doctype html><title>Sign in</title>');
  else if (request.url?.startsWith('/empty/')) response.end();
  else if (request.url?.startsWith('/cut-off/')) response.end(RANGE.slice(0, 50));
  else if (request.url?.startsWith('/stalled/')) response.write('0');
  else request.destroy();
});
const urlOf = (path: string): string => `http://127.0.0.1:${(server.address() as AddressInfo).port}/${path}`;

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => server.close().closeAllConnections());

describe('pwnedPasswords', () => {
  it.each([
    ['pässword', 42],
    ['padding', 0],
    ['unlisted', 0],
  ])('finds %s %i times', async (password, count) => {
    expect(await pwnedPasswords({ url: urlOf('range/') }).count(password)).toBe(count);
  });

  it('sends five digits of the hash, and asks for padding', async () => {
    await pwnedPasswords({ url: urlOf('range') }).count('pässword');
    expect(lastRequest?.url).toBe(`/range/${hashOf('pässword').slice(0, 5)}`);
    expect(lastRequest?.headers['add-padding']).toBe('true');
  });

  it.each(['down', 'stalled', 'dropped', 'a-page', 'empty', 'cut-off'])(
    'reports a service that is %s, and finds no leak',
    async (path) => {
      const onError = vi.fn();
      expect(await pwnedPasswords({ url: urlOf(path), timeout: 200, onError }).count('pässword')).toBe(0);
      expect(onError).toHaveBeenCalledOnce();
    },
  );

  it.each(['down', 'stalled', 'dropped'])(
    'logs each outage of a service that is %s, without the password',
    async (path) => {
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
      const factory = new ValidatorFactory({ breachedPasswords: pwnedPasswords({ url: urlOf(path), timeout: 200 }) });
      for (const password of ['first secret', 'second secret']) {
        const validator = await factory.make({ password }, { password: Password.min(8).uncompromised() }).run();
        expect(validator.passes()).toBe(true);
        expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('uncompromised() could not check'));
        expect(String(warn.mock.lastCall)).not.toMatch(RegExp(`secret|/${hashOf(password).slice(0, 5)}`));
        warn.mockClear();
      }
      warn.mockRestore();
    },
  );

  it('lets onError turn an outage into an error', async () => {
    const onError = (error: unknown): never => {
      throw error;
    };
    await expect(pwnedPasswords({ url: urlOf('down'), onError }).count('a')).rejects.toThrow('status 503');
  });

  it('refuses an address that is no URL at once', () => {
    expect(() => pwnedPasswords({ url: 'range' })).toThrow('Invalid URL');
    expect(() => pwnedPasswords({ url: 'http://ann:key@127.0.0.1/' })).toThrow('cannot hold a user name');
  });
});
