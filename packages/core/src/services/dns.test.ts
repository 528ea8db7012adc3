import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { type DnsService, nodeDns, Rule, type Rules, ValidatorFactory } from '../index.js';

const HEADER_LENGTH = 12;
const [SERVER_FAILURE, NO_SUCH_NAME] = [2, 3];
const RECORDS: Record<number, number[]> = {
  1: [192, 0, 2, 1],
  28: [0x20, 0x01, 0x0d, 0xb8, ...Array(11).fill(0), 1],
  15: [0, 10, 2, ...Buffer.from('mx'), 0xc0, HEADER_LENGTH],
};

/** Answers by the first label of the name: `known`, `broken`, `broken-mx`, `slow` or any other. */
const server = createSocket('udp4', (query, client) => {
  const label = query.toString('ascii', HEADER_LENGTH + 1, HEADER_LENGTH + 1 + query.readUInt8(HEADER_LENGTH));
  if (label === 'slow') return;
  const question = query.subarray(HEADER_LENGTH, query.indexOf(0, HEADER_LENGTH) + 5);
  const type = question.readUInt16BE(question.length - 4);
  const data = RECORDS[type] ?? [];
  const isBroken = label === 'broken' || (label === 'broken-mx' && type === 15);
  const status = isBroken ? SERVER_FAILURE : label === 'known' || label === 'broken-mx' ? 0 : NO_SUCH_NAME;
  const header = [...query.subarray(0, 2), 0x81, 0x80 | status, 0, 1, 0, status === 0 ? 1 : 0, 0, 0, 0, 0];
  const answer = status === 0 ? [0xc0, HEADER_LENGTH, 0, type, 0, 1, 0, 0, 0, 60, 0, data.length, ...data] : [];
  server.send(Buffer.from([...header, ...question, ...answer]), client.port, client.address);
});

const onError = vi.fn();
const dns = (timeout?: number): DnsService =>
  nodeDns({ servers: [`127.0.0.1:${server.address().port}`], timeout, onError });

beforeAll(() => once(server.bind(0, '127.0.0.1'), 'listening'));
afterAll(() => void server.close());
afterEach(() => {
  onError.mockReset();
  vi.restoreAllMocks();
});

describe('nodeDns', () => {
  it.each([
    ['A', '192.0.2.1'],
    ['AAAA', '2001:db8::1'],
    ['MX', 'mx.known.test'],
  ] as const)('reads %s records', async (type, record) => {
    expect(await dns().resolve('known.test', type)).toEqual([record]);
  });

  it('takes an unknown name for an answer', async () => {
    expect(await dns().resolve('unknown.test', 'A')).toEqual([]);
    expect(onError).not.toHaveBeenCalled();
  });

  it.each(['slow.test', 'broken.test'])('reports the outage of %s and finds nothing', async (host) => {
    expect(await dns(100).resolve(host, 'A')).toEqual([]);
    expect(onError).toHaveBeenCalledOnce();
  });

  it('lets onError turn an outage into an error', async () => {
    onError.mockImplementation(() => {
      throw new Error('DNS is down');
    });
    await expect(dns().resolve('broken.test', 'MX')).rejects.toThrow('DNS is down');
  });

  it('says what to do in a runtime without DNS', async () => {
    vi.spyOn(process, 'getBuiltinModule').mockReturnValueOnce(undefined);
    await expect(dns().resolve('known.test', 'A')).rejects.toThrow('Validator.configure({ dns })');
  });
});

describe('rules in a DNS outage', () => {
  async function failing(data: object, rules: Rules): Promise<string[]> {
    const validator = await new ValidatorFactory({ dns: dns(200) }).make(data, rules).run();
    return validator.errors().keys();
  }

  it('fails an address whose MX look-up failed, although its host has an address', async () => {
    const data = { mail: 'a@broken-mx.org', site: 'https://broken-mx.org' };
    expect(await failing(data, { mail: 'email:dns', site: 'active_url' })).toEqual(['mail']);
  });

  it.each([
    ['email:dns', 'a@slow.', 64],
    ['active_url', 'https://slow.', 128],
  ])('asks only the first round of a list under %s', async (rule, prefix, lookups) => {
    const items = Array.from({ length: 300 }, (_, index) => `${prefix}host${index}.org`);
    expect(await failing({ items }, { 'items.*': rule })).toHaveLength(300);
    expect(onError).toHaveBeenCalledTimes(lookups);
  });

  it('waits once where each row has rules of its own', async () => {
    const rows = Array.from({ length: 100 }, (_, index) => ({ mail: `a@slow.host${index}.org` }));
    const rowRules = (): Rules => ({ mail: [() => {}, 'email:dns'] });
    const rules = { 'rows.*': Rule.forEach(rowRules) };
    expect(await failing({ rows }, rules)).toHaveLength(100);
    expect(onError.mock.calls.length).toBeLessThanOrEqual(64);
  });

  it('still asks for a field outside the list', async () => {
    const data = { copies: ['a@slow.org', 'b@known.org'], to: 'c@known.example.org' };
    expect(await failing(data, { 'copies.*': 'email:dns', to: 'email:dns' })).toEqual(['copies.0']);
  });
});
