import { describe, expect, it } from 'vitest';
import { isUrl, urlTest } from '../formats/url.js';
import { Validator } from '../index.js';

const passes = (value: unknown, rule: string): boolean => Validator.make({ value }, { value: rule }).passes();

const V4 = '9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d';
const V7 = '01890a5d-ac96-774b-bcce-b302099a8057';
const NIL = V4.replace(/\w/g, '0');
const MAX = V4.replace(/\w/g, 'F');
const nested = (depth: number): string => '['.repeat(depth) + ']'.repeat(depth);

const CASES: [rule: string, valid: unknown[], invalid: unknown[]][] = [
  [
    'url',
    [
      'https://a.org',
      'HTTP://A.ORG.',
      'redis://u:p%40@cache_1:6379/0',
      'http://[::1]:80',
      'http://ü.xn--p1ai/é?a[]=1#b',
    ],
    ['a.org', 'http://', 'javascript://a.org', 'http://a.org\n', 'http://a%2@a.org'],
  ],
  [
    'url',
    ['http://10.0.0.1', 'http://☃.net', 'http://a.org?b/c?d'],
    [
      'http://a..org',
      'http://a.b-c',
      'http://ü',
      'http://a.org:',
      'http://[1]',
      'http://:p@a.org',
      'http://a:b:c@a.org',
    ],
  ],
  [
    'url',
    [
      'https://hi.wikipedia.org/wiki/भारत',
      'https://th.example.org/?q=น้ำ#ที่',
      'https://fa.example.org/کتاب\u200cها',
      'https://ja.example.org/レオナルド・ダ・ヴィンチ',
      'https://en.example.org/Michelson–Morley',
    ],
    ['https://a.org/b”', 'https://a.org/b、', 'https://a.org/b\u00a0c', 'https://a.org/\u202eb'],
  ],
  [
    'url',
    [
      'https://example.com/css?family=A:400|B',
      'https://a.org/a|b/[c]^?q={%22a%22}',
      'https://a.org/100%?off=50%&path=a\\b`#/route?a[]=1#b',
      'https://a.org:65535/',
      'redis://me:pa$$!@db/app',
    ],
    [
      'https://a.org:99999/',
      'https://a.org:65536',
      'http://999.1.1.1',
      'http://a.1',
      'http://xn--a.org',
      'http://a<b.org',
    ],
  ],
  ['alpha', ['علی\u200cرضا', 'ශ්\u200dරී', 'അവന്\u200d'], ['ad\u200dmin', '\u200c', '\u200cعلی', 'علی\u200c\u200cرضا']],
  ['alpha_dash', ['علی\u200cرضا_1'], ['a\u200c1']],
  ['url:HTTPS,my-app', ['https://a.org', 'my-app://open'], ['http://a.org', 'ftp://a.org']],
  ['uuid', [V4, V7.toUpperCase(), NIL], [`{${V4}}`, V4.replaceAll('-', ''), `${V4}\n`]],
  ['uuid:4', [V4, `urn:uuid:${V4}`, `{${V4}}`, V4.replaceAll('-', '')], [V7, NIL, V4.replace('-9', '-c'), V4 + V4]],
  ['uuid:7,nil', [V7, NIL], [V4, MAX]],
  ['uuid:max', [MAX], [NIL]],
  ['ulid', ['01ARZ3NDEKTSV4RRFFQ69G5FAV', '7arz3ndektsv4rrffq69g5fav0'], ['8'.repeat(26), `0${'U'.repeat(25)}`, '01']],
  ['ip', ['10.0.0.1', 'fe80::1'], ['10.0.0', 'fe80::1%lo', 1]],
  ['ipv4', ['0.10.199.255'], ['10.0.0.256', '10.0.0.01', '::1']],
  [
    'ipv6',
    ['::', '1:2:3:4:5:6:7:8', '::2:3:4:5:6:7:8', '::FFFF:10.0.0.1', '1:2:3:4:5:6:10.0.0.1'],
    ['10.0.0.1', ':::', '1::2::3', '1:2:3:4::5:6:7:8', '1:2:3:4:5:6:7', ':1::', '10.0.0.1::', '1:'.repeat(40)],
  ],
  ['mac_address', ['0a:1B:2c:3d:4e:5f', '0a-1b-2c-3d-4e-5f', '0a1b.2c3d.4e5f'], ['0a:1b-2c:3d:4e:5f', '0a1b2c3d4e5f']],
  ['hex_color', ['#0aF', '#0af8', '#00aaff', '#00aaff88'], ['0af', '#00aaf', '#00aaff8', '#0ag']],
  ['base64', ['Zg==', 'Zm8=', 'Zm9v', '+/+/'], ['Zg', 'Zh==', 'Zm9=', '====', 'Zg==Zg==', 'Zm9v\n', 1234]],
  ['ascii', ['a ~\t\r\n'], ['é', 'a\0', 'a\x7f', 1]],
  [
    'json',
    ['{"a":[null]}', '0', 1.5, true, nested(511), JSON.stringify(`"${'['.repeat(2000)}`)],
    ['{a:1}', "'a'", 'TRUE', false, nested(512)],
  ],
  ['alpha', ['Zoë', 'e\u0301', 'नमस्ते'], ['a1', 'a b', 'a\n', 1]],
  ['alpha:ascii', ['Zoe'], ['Zoë']],
  ['alpha_num', ['é٣', 12], ['a_', -1, 1.5]],
  ['alpha_num:ascii', ['a1'], ['a٣']],
  ['alpha_dash', ['é-1_', -1], ['a.b', 1.5]],
  ['alpha_dash:ascii', ['a-1_'], ['é-1']],
];

describe.each(CASES)('%s', (rule, valid, invalid) => {
  it('tells valid from invalid values', () => {
    expect([...valid, ...invalid].filter((value) => passes(value, rule))).toEqual(valid);
  });

  it('fails what is not text', () => {
    expect([null, false, valid, { a: 1 }, new Date(0), Symbol('a')].some((value) => passes(value, rule))).toBe(false);
  });

  it('gets through megabytes of awkward text', () => {
    const texts = ['a.', '1:', '['].flatMap((unit) => ['', 'https://'].map((it) => `${it + unit.repeat(500_000)}\0`));
    expect(texts.some((text) => passes(text, rule))).toBe(false);
  });
});

describe('format rules', () => {
  it.each([
    ...[
      'alpha',
      'alpha_num',
      'alpha_dash:ascii',
      'base64',
      'json',
      'url',
      'uuid',
      'ulid',
      'ip',
      'mac_address',
      'hex_color',
    ],
    ...[
      'digits:1',
      'max_digits:3',
      'digits_between:0,3',
      'integer',
      'numeric',
      'decimal:0',
      'multiple_of:1',
      'boolean',
    ],
    ...['date', 'date:iso', 'date_format:Y-m-d', 'date_format:U', 'after:today', 'timezone', 'email', 'email:rfc'],
  ])('refuse blank text under %s', (rule) => {
    expect([passes('', rule), passes(' ', rule)]).toEqual([false, false]);
  });

  it.each([
    ['url:https://', 'bare name'],
    ['uuid:v4', 'needs a version'],
    ['alpha:latin', 'no option "latin"'],
    ['ip:4', 'takes no parameters'],
  ])('refuse the parameters of %s', (rule, reason) => {
    expect(() => passes('a', rule)).toThrow(reason);
  });

  it("agree with url's short cut", () => {
    const words = (length: number): string[] =>
      length === 0 ? [''] : ['', ...words(length - 1).flatMap((word) => [...'a1.-:/?#%@'].map((next) => next + word))];
    const schemes = new Set(['https']);
    const test = urlTest(schemes);
    const urls = words(4).flatMap((word) => [
      `https://${word}`,
      `https://a.${word}`,
      `https://a.b/${word}`,
      `http://${word}`,
    ]);
    expect(urls.filter((url) => test(url) !== isUrl(url, schemes))).toEqual([]);
  });
});
