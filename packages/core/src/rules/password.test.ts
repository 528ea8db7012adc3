import { afterEach, describe, expect, it, vi } from 'vitest';
import { testValues } from '../../test/kit.js';
import { type FieldRules, Password, ValidatorFactory } from '../index.js';

const count = vi.fn(async (password: string) => (password === 'leaked-twice' ? 2 : 0));
const factory = new ValidatorFactory({ breachedPasswords: { count } });

async function failedRules(password: unknown, rules: FieldRules): Promise<string[]> {
  const validator = await factory.make({ password }, { password: rules }).run();
  return validator.issues().map((issue) => issue.rule);
}

afterEach(() => {
  Password.defaults(Password.min(8));
  count.mockClear();
});

describe('Password', () => {
  it.each([
    ['Żó ٣', []],
    ['Ab1€', []],
    ['ab1!', ['password.mixed']],
    ['日本語1!', ['password.mixed']],
    ['Abcdef1', ['max', 'password.symbols']],
    ['!?', ['min', 'password.mixed', 'password.letters', 'password.numbers']],
    [1234, ['string']],
  ])('reports all that %j lacks', async (password, failed) => {
    expect(await failedRules(password, Password.min(4).max(6).numbers().symbols().letters().mixedCase())).toEqual(
      failed,
    );
  });

  it.each([
    ['never-leaked', 0, []],
    ['leaked-twice', 1, ['password.uncompromised']],
    ['leaked-twice', 2, []],
  ])('judges %s against a threshold of %i', async (password, threshold, failed) => {
    expect(await failedRules(password, Password.min(8).uncompromised(threshold))).toEqual(failed);
  });

  it('asks about leaks only when all else passed', async () => {
    expect(await failedRules('leaked-twice', Password.min(8).uncompromised().rules('alpha'))).toEqual(['alpha']);
    expect(count).not.toHaveBeenCalled();
  });

  it('needs eight characters by default', async () => {
    expect(await failedRules('1234567', Password.defaults())).toEqual(['min']);
    expect(await failedRules('12345678', Password.defaults())).toEqual([]);
  });

  it.each([Password.min(3).numbers(), () => Password.min(3).numbers()])('copies the default (%#)', async (rule) => {
    Password.defaults(rule);
    expect(await failedRules('abc', Password.default().min(4).symbols())).toHaveLength(3);
    expect(await failedRules('abc', Password.default())).toEqual(['password.numbers']);
  });

  it('can be required, or checked only where present', async () => {
    expect(await failedRules(undefined, Password.required())).toEqual(['required']);
    expect(await failedRules('12345678', [...Password.required(), 'confirmed'])).toEqual(['confirmed']);
    expect(await failedRules(undefined, [Password.sometimes(), 'required'])).toEqual([]);
  });

  it('refuses a default that is no rule, rather than fall back to a weaker one', () => {
    Password.defaults((() => undefined) as never);
    expect(() => Password.default()).toThrow('Password.defaults() needs a rule');
  });
});

describe('a password has the length of its text, also beside numeric', () => {
  testValues([
    [
      ['numeric', Password.min(6)],
      ['123456', '000000'],
      ['7', '99999'],
    ],
    [
      ['integer', Password.min(6).max(8)],
      ['123456', '99999999'],
      ['7', '123456789'],
    ],
  ]);
});

describe('blank text is a password like any other', () => {
  testValues([[['sometimes', Password.min(12).letters()], [undefined], ['', ' ', ' '.repeat(12)]]]);
});

it('holds a password to a size in bytes, also as the default', async () => {
  Password.defaults(Password.min(8).maxBytes(72));
  const failed = (password: string) => failedRules(password, Password.default());
  for (const fitting of ['a'.repeat(72), 'é'.repeat(36), '😀'.repeat(18)]) {
    expect([await failed(fitting), await failed(`${fitting}a`)]).toEqual([[], ['max_bytes']]);
  }
  expect(
    factory
      .make({ it: 'é'.repeat(37) }, { it: Password.default() })
      .errors()
      .first(),
  ).toContain('72 bytes');
});
