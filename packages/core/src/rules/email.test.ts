import { describe, expect, it } from 'vitest';
import { isFilterEmail, isUnicodeFilterEmail } from '../formats/email-filter.js';
import { isStrictEmail } from '../formats/email-rfc.js';
import { type FieldRules, Rule, Validator } from '../index.js';
import { isEverydayEmail } from './email.js';

const passes = (value: unknown, rules: FieldRules): boolean => Validator.make({ value }, { value: rules }).passes();

const STYLES = ['plain', 'rfc', 'strict', 'filter', 'filter_unicode'];
const ALL = STYLES.join(' ');
const longDomain = (length: number): string =>
  `${'d'.repeat(49)}.`
    .repeat(5)
    .slice(0, length - 3)
    .concat('.de');

describe('email', () => {
  it.each<[unknown, string]>([
    ['grace@navy.mil', ALL],
    ["d'arcy+{x}@mail.my-host.org", ALL],
    [`${'g'.repeat(64)}@navy.mil`, ALL],
    [`${'g'.repeat(65)}@navy.mil`, 'plain rfc'],
    [`${'é'.repeat(33)}@navy.mil`, 'plain rfc filter_unicode'],
    [`grace@${longDomain(248)}`, ALL],
    [`grace@${longDomain(249)}`, 'plain rfc'],
    [`grace@x${longDomain(249)}.info`, ''],
    [`grace@${'d'.repeat(63)}.mil`, ALL],
    [`grace@${'d'.repeat(64)}.mil`, ''],
    [`grace@${'ü'.repeat(60)}.mil`, ''],
    ['grace@navy', 'rfc'],
    ['grace@10.0.0.1', 'plain rfc strict'],
    ['zoë@navy.mil', 'plain rfc strict filter_unicode'],
    ['grace@münchen.de', 'plain rfc strict'],
    ['"g@h"@navy.mil', 'plain rfc filter filter_unicode'],
    ['g."h\\"i"@navy.mil', 'plain rfc filter filter_unicode'],
    ['"g h"@navy.mil', 'plain rfc'],
    ['"g".h@navy.mil', 'filter filter_unicode'],
    ['grace(work (old))@navy.mil', 'plain rfc'],
    ['grace@(work)navy.mil', 'plain rfc'],
    ['grace @navy.mil', 'rfc'],
    ['grace\t@navy.mil', 'rfc'],
    ['grace(work) h@navy.mil', 'rfc'],
    ['gal·la@col·legi.cat', 'plain rfc strict'],
    ['अजय@डाटा.भारत', 'plain rfc strict'],
    ['ｇrace@navy.mil', 'filter_unicode'],
    ['grace@[10.0.0.1]', 'plain rfc filter filter_unicode'],
    ['grace@[IPv6:fe80::1]', 'rfc filter filter_unicode'],
    ['grace@[IPv6:1:2:3:4:5:6::8]', 'rfc'],
    ...[
      ...['grace', '@navy.mil', 'grace@', 'g@h@navy.mil', '.g@navy.mil', 'g.@navy.mil', 'g..h@navy.mil'],
      ...['g h@navy.mil', 'g\\h@navy.mil', 'g::h@navy.mil', 'g\0@navy.mil', 'g😀@navy.mil', 'g\ud800@navy.mil'],
      ...['g"h"@navy.mil', '"g@navy.mil', '"g"h"@navy.mil', '"g\\"@navy.mil', 'g(h@navy.mil', 'g(h))@navy.mil'],
      ...['g@-navy.mil', 'g@navy-.mil', 'g@na_vy.mil', 'g@navy..mil', 'g@navy.mil.', 'g@navy.mil(work)'],
      ...[
        '“g@navy.mil”',
        '«g@navy.mil»',
        'g@navy.mil、',
        'g@navy.mil…',
        'g@navy。mil.de',
        'g@navy.mil・',
        'd’arcy@navy.mil',
      ],
      ...['g\u00a0@navy.mil', 'g@navy.mil\u3000', 'g@navy.mil\ufe0f', 'g@navy–yard.mil', '•g@navy.mil'],
      ...['g@navy.mil\n', '"g\r\nBcc: h"@navy.mil', 'g@[10.0.0.1]<b>', 7, true, null, ['g@navy.mil']],
    ].map((value): [unknown, string] => [value, '']),
  ])('reads %j as valid for: %s', (value, styles) => {
    const accepting = STYLES.filter((style) => passes(value, style === 'plain' ? 'email' : `email:${style}`));
    expect(accepting.join(' ')).toBe(styles);
  });

  it('needs every style that is named', () => {
    expect(passes('"g"@navy.mil', 'email:filter,strict')).toBe(false);
    expect(passes('zoë@navy.mil', 'email:strict,filter')).toBe(false);
  });

  it.each([
    ["d'arcy@navy.mil", true],
    ['zoë@münchen.de', true],
    ['иван@почта.рф', true],
    ['山田たろう@example.jp', true],
    ['grace@n\u0430vy.mil', false],
    ['αβ@почта.рф', false],
    ['not an address@navy.mil', false],
  ])('with spoof judges %s as %s', (address, valid) => {
    expect(passes(address, 'email:spoof')).toBe(valid);
  });

  it('refuses an unknown style', () => {
    expect(() => passes('g@navy.mil', 'email:stirct')).toThrow('no option "stirct"');
  });

  it('takes its short cut only for addresses that every style accepts', () => {
    const words = (length: number): string[] =>
      length === 0 ? [''] : ['', ...words(length - 1).flatMap((word) => [...'a1.-_'].map((next) => next + word))];
    const taken = words(5)
      .flatMap((word) => [`${word}@b.c`, `a@${word}`])
      .filter(isEverydayEmail);
    expect(taken.length).toBeGreaterThan(1000);
    expect(taken.filter((it) => !(isStrictEmail(it) && isFilterEmail(it) && isUnicodeFilterEmail(it)))).toEqual([]);
  });

  it.each(['a.', '\\"', '()', ' ', '𝒜'])('gets through megabytes of %j', (unit) => {
    const long = unit.repeat(1_000_000);
    expect([`${long},@x.de`, `"${long}@x.de`, `a@${long}`].some((value) => passes(value, 'email'))).toBe(false);
  });
});

describe('Rule.email()', () => {
  it.each([
    [Rule.email(), []],
    [Rule.email().rfcCompliant().preventSpoofing(), ['rfc', 'spoof']],
    [Rule.email().strict().validateMxRecord(), ['strict', 'dns']],
    [Rule.email().withNativeValidation().withNativeValidation(true), ['filter', 'filter_unicode']],
  ])('names its styles (%#)', (builder, styles) => {
    expect(builder.toRules()).toEqual([['email', ...styles]]);
  });

  it('runs added rules', () => {
    const rule = Rule.email().rules('max:12|ends_with:.mil');
    expect(['g@navy.mil', 'grace@navy.mil', 'g@navy.org'].map((it) => passes(it, rule))).toEqual([true, false, false]);
  });
});
