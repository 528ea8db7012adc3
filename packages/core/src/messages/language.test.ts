import { describe, expect, it } from 'vitest';
import { ValidationException, ValidatorFactory } from '../index.js';
import { de } from './locales/de.js';

describe('configure({ translations })', () => {
  const rules = { name: 'required', age: 'integer|min:18', 'tags.*': 'string|min:3' };
  const messagesOf = (factory) =>
    factory
      .make({ age: 3, tags: ['a'] }, rules)
      .errors()
      .all();

  it('lays a catalogue over the earlier one, at every level', () => {
    const factory = new ValidatorFactory({ locale: 'de', translations: { de } });
    factory.configure({ translations: { de: { attributes: { name: 'Name' } } } });
    expect(messagesOf(factory)[1]).toBe('„age“ muss mindestens 18 betragen.');

    factory.configure({
      translations: { de: { min: { numeric: ':attribute ≥ :min' }, attributes: { age: 'Alter' } } },
    });
    expect(messagesOf(factory)).toEqual([
      'Bitte füllen Sie „Name“ aus.',
      'Alter ≥ 18',
      'Bitte geben Sie bei „Eintrag 1 von tags“ mindestens 3 Zeichen ein.',
    ]);
    expect(de.min.numeric).toBe('„:attribute“ muss mindestens :min betragen.');
  });

  it('keeps the other locales', () => {
    const factory = new ValidatorFactory({ translations: { de } });
    factory.configure({ translations: { nl: { required: 'Verplicht.' } } });
    expect(factory.locales()).toEqual(['en', 'de', 'nl']);
  });

  it('lets a flat key replace a nested one', () => {
    const factory = new ValidatorFactory({ locale: 'de', translations: { de } });
    factory.configure({ translations: { de: { 'min.numeric': 'Zu klein.' } } });
    expect(messagesOf(factory)[1]).toBe('Zu klein.');
  });
});

describe("a summary under Laravel's keys", () => {
  const summaryOf = (locale, catalogue, more) => {
    const factory = new ValidatorFactory({
      locale,
      translations: { [locale]: { ...catalogue, string: ':position.' } },
    });
    return new ValidationException(factory.make({ n: Array(more + 1).fill(1) }, { 'n.*': 'string' })).message;
  };
  const dutch = { '(and :count more error)': '(en :count fout)', '(and :count more errors)': '(en :count fouten)' };

  it('follows the first message', () => {
    expect([0, 1, 2].map((more) => summaryOf('nl', dutch, more))).toEqual(['1.', '1. (en 1 fout)', '1. (en 2 fouten)']);
  });

  it.each([
    ['ru', 'ошибка|ошибки|ошибок', { 2: 'ошибки', 5: 'ошибок', 21: 'ошибка' }],
    ['cs_CZ', 'chyba|chyby|chyb', { 3: 'chyby', 5: 'chyb' }],
    ['de', 'weiterer|weitere|weitere', { 2: 'weitere' }],
    ['nl', '{2} twee|[3,*] veel', { 2: 'twee', 9: 'veel' }],
  ])('takes the plural form of %s', (locale, line, forms) => {
    for (const [more, form] of Object.entries(forms))
      expect(summaryOf(locale, { '(and :count more errors)': line }, Number(more))).toBe(`1. ${form}`);
  });

  it("goes before a shipped summary, and after the app's own", () => {
    expect(summaryOf('de', { ...de, ...dutch }, 2)).toBe('1. (en 2 fouten)');
    expect(summaryOf('nl', { ...dutch, summary: { other: ':message +:count' } }, 2)).toBe('1. +2');
  });
});
