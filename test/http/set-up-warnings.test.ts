import { ValidatorFactory } from '@formrequest/core';
import { de } from '@formrequest/core/locales/de';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';

let warnings: string[];
beforeEach(() => {
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
});
afterEach(() => vi.restoreAllMocks());

describe('a function among the rules', () => {
  const factory = new ValidatorFactory();

  it.each([
    ['predicate', (value) => value === 'ok'],
    ['message', (_name, value) => value === 'ok' || 'Bad'],
    ['promise', async (value) => [...value].length === 0],
    ['method', { validate: (value) => value === 'ok' }],
  ])('warns once where it returns its verdict (%s), and still passes', async (field, rule) => {
    for (let run = 0; run < 3; run++) {
      expect(await factory.make({ [field]: 'bad' }, { [field]: ['required', rule] }).validateAsync()).toEqual({
        [field]: 'bad',
      });
    }
    expect(warnings).toEqual([expect.stringMatching(`"${field}" returns its verdict.*attribute, value, fail`)]);
  });

  it.each([
    ['takes fail', (_name, value, fail) => value === 1 && fail('No.')],
    ['has a rest parameter', (...given) => given[1] === 1 && given[2]('No.')],
    ['returns nothing', async () => {}],
  ])('does not warn where it %s', async (_, rule) => {
    expect(await factory.make({ quiet: 2 }, { quiet: [rule] }).validateAsync()).toEqual({ quiet: 2 });
    expect(warnings).toEqual([]);
  });
});

describe('a locale without a catalogue', () => {
  it('warns once where the app configured it', () => {
    for (let run = 0; run < 2; run++) new ValidatorFactory({ locale: 'de' }).make({}, { a: 'required' }).passes();
    expect(warnings).toEqual([expect.stringMatching(/"de" has no catalogue.*formrequest\/locales\/de/)]);
  });

  it('does not warn for English, a region, a catalogue that is added later, or the choice of a client', () => {
    const factories = [
      new ValidatorFactory({ locale: 'en_GB' }),
      new ValidatorFactory({ locale: 'de-AT' }).configure({ translations: { de } }),
    ];
    for (const factory of factories) {
      const validator = factory.make({}, { a: 'required' });
      validator.setLocale('fi');
      expect(validator.passes()).toBe(false);
    }
    expect(warnings).toEqual([]);
  });
});
