import { ValidatorFactory } from '@formrequest/core';
import { de } from '@formrequest/core/locales/de';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';

let warnings: string[];
beforeEach(() => {
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
});
afterEach(() => vi.restoreAllMocks());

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
