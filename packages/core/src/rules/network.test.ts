import { describe, expect, it } from 'vitest';
import { type DnsService, ValidatorFactory } from '../index.js';

const ZONE: Record<string, string[]> = {
  'A web.org': ['192.0.2.1'],
  'AAAA six.org': ['2001:db8::1'],
  'A xn--mnchen-3ya.de': ['192.0.2.2'],
  'MX mail.org': ['mx.mail.org'],
  'MX silent.org': [''],
  'A silent.org': ['192.0.2.3'],
};

async function judge(value: unknown, rule: string): Promise<{ passes: boolean; asked: boolean }> {
  let asked = false;
  const dns: DnsService = {
    async resolve(host, type) {
      asked = true;
      return ZONE[`${type} ${host}`] ?? [];
    },
  };
  const validator = await new ValidatorFactory({ dns }).make({ value }, { value: rule }).run();
  return { passes: validator.passes(), asked };
}

describe('rules that ask DNS', () => {
  it.each([
    ['active_url', 'https://u:p@WEB.org.:8080/a?b', true],
    ['active_url', '//six.org', true],
    ['active_url', 'ftp://münchen.de', true],
    ['active_url', 'https://mail.org', false],
    ['email:dns', 'a@mail.org', true],
    ['email:dns', 'a@six.org', true],
    ['email:rfc,dns', 'a@München.de', true],
    ['email:dns', 'a@silent.org', false],
    ['email:dns', 'a@nowhere.org', false],
  ])('%s judges %s as %s', async (rule, value, passes) => {
    expect(await judge(value, rule)).toEqual({ passes, asked: true });
  });

  it.each([
    ['active_url', 'web.org'],
    ['active_url', 'https://192.0.2.1'],
    ['active_url', 'https://[2001:db8::1]'],
    ['active_url', 'https://web.org\\@other.org'],
    ['active_url', 'https://web.org:port'],
    ['active_url', `https://${'ü'.repeat(2000)}.org`],
    ['active_url', ['https://web.org']],
    ['email:dns', 'a b@mail.org'],
    ['email:dns', 'a@shop.TEST'],
    ['email:dns', 'a@[192.0.2.1]'],
    ['email:rfc,dns', 'a@org'],
  ])('%s fails what names no public host without asking (%#)', async (rule, value) => {
    expect(await judge(value, rule)).toEqual({ passes: false, asked: false });
  });

  it('ask about each host of a list once, and about 64 at a time', async () => {
    const asked: string[] = [];
    let [open, mostOpen] = [0, 0];
    const dns: DnsService = {
      async resolve(host) {
        asked.push(host);
        mostOpen = Math.max(mostOpen, ++open);
        await new Promise(setImmediate);
        open--;
        return [host === 'host7.org' ? '' : 'mx.org'];
      },
    };
    const to = Array.from({ length: 400 }, (_, index) => `user${index}@host${index % 200}.org`);
    const validator = await new ValidatorFactory({ dns }).make({ to }, { 'to.*': 'email:dns' }).run();
    expect(validator.errors().keys()).toEqual(['to.7', 'to.207']);
    expect([asked.length, mostOpen]).toEqual([200, 64]);
  });

  it("let the error of an app's own service through", async () => {
    const factory = new ValidatorFactory({ dns: { resolve: () => Promise.reject(new Error('broken')) } });
    await expect(factory.make({ a: 'https://web.org' }, { a: 'active_url' }).run()).rejects.toThrow('broken');
  });
});
