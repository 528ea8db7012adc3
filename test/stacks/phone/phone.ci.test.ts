import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { toJsonSchema, ValidatorFactory } from '@formrequest/core';
import { de } from '@formrequest/core/locales/de';
import { assertRule, coldAndWarm } from '@formrequest/core/testing';
import { describe, expect, it } from 'vitest';
import { phone, phoneMessages } from './phone.js';

const root = join(import.meta.dirname, '../../..');
const factory = new ValidatorFactory({ translations: { de } }).define(phone).configure({ translations: phoneMessages });

describe('phone', () => {
  it('passes the numbers of its country', async () => {
    await assertRule('phone:DE', {
      factory,
      passes: ['030 901820', '+49 30 901820', '(0151) 2345-6789', '0049 151 23456789', undefined],
      fails: ['+1 202 555 0143', '030', 'call 030 901820', '030 901820 ext. 5', 30901820, ['030 901820'], {}, null],
    });
    await assertRule('phone:us', { factory, passes: ['(202) 555-0143'], fails: ['+49 30 901820', '+1 416 555 0143'] });
  });

  it('refuses a missing or unknown country, and names the field', () => {
    const run = (rule) => () => factory.make({}, { mobile: rule }).passes();
    expect(run('phone:XX')).toThrow('The rule "phone:XX" on the field "mobile" needs a country code, such as DE.');
    expect(run('phone')).toThrow(/"mobile" needs at least 1 parameter/);
  });

  it.each([
    ['en', 'Mobile must be a phone number in DE.'],
    ['de', 'Mobile muss eine Telefonnummer in DE sein.'],
  ])('has a message in %s', (locale, message) => {
    const validate = (cold) => cold.make({ mobile: '1' }, { mobile: 'phone:DE' }).setLocale(locale).errors().all();
    expect(coldAndWarm(validate, factory)).toEqual([message]);
  });

  it("leaves the rest of a language's messages as they are", () => {
    expect(factory.translate('required', {}, 'de')).toBe(de.required);
  });

  it('gives the number as sent from validated(), and in E.164 from typed()', () => {
    const outputs = coldAndWarm((cold) => {
      const validator = cold.make({ numbers: ['030 901820'] }, { 'numbers.*': 'phone:DE' });
      return [validator.validated(), validator.typed()];
    }, factory);
    expect(outputs).toEqual([{ numbers: ['030 901820'] }, { numbers: ['+4930901820'] }]);
  });

  it('describes itself in JSON Schema', () => {
    expect(toJsonSchema({ mobile: 'required|phone:DE' }, { factory })).toMatchObject({
      required: ['mobile'],
      properties: { mobile: { type: 'string', description: 'A phone number in DE.' } },
    });
  });

  it('types its field as a string', { timeout: 180_000 }, () => {
    const tsc = spawnSync(join(root, 'node_modules/.bin/tsc'), ['-p', import.meta.dirname], { encoding: 'utf8' });
    expect([tsc.stdout, tsc.status]).toEqual(['', 0]);
  });
});
