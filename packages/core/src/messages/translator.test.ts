import { describe, expect, it } from 'vitest';
import { type Catalogue, ValidatorFactory } from '../index.js';

describe('a catalogue', () => {
  const data = { kind: 'cc', items: [{ sku: 'a' }] };
  const rules = { 'items.*.sku': 'min:3', card: 'required_if:kind,cc' };
  const factoryWith = (nl: Catalogue): ValidatorFactory => new ValidatorFactory({ locale: 'nl', translations: { nl } });
  const flat = {
    'min.string': ':attribute < :min',
    'custom.card.required_if': ':attribute bij :other :value',
    'attributes.items.*.sku': 'code',
    'attributes.card': 'kaart',
    'attributes.kind': 'soort',
    'values.kind.cc': 'creditcard',
  };
  const nested = {
    min: { string: ':attribute < :min' },
    custom: { card: { required_if: ':attribute bij :other :value' } },
    attributes: { items: { '*': { sku: 'code' } }, card: 'kaart', kind: 'soort' },
    values: { kind: { cc: 'creditcard' } },
  };

  it.each<[string, Catalogue]>([
    ['nested', nested],
    ['flat', flat],
    ['nested under validation', { validation: nested }],
    [
      'flat under validation',
      Object.fromEntries(Object.entries(flat).map(([key, text]) => [`validation.${key}`, text])),
    ],
  ])('gives messages, custom, attributes and values when %s', (_, catalogue) => {
    expect(factoryWith(catalogue).make(data, rules).errors().messages()).toEqual({
      'items.0.sku': ['code < 3'],
      card: ['kaart bij soort creditcard'],
    });
  });

  it.each<Catalogue>([
    { 'items.*.sku': { min: 'Eigen.' } },
    { 'items.*': { min: 'Eigen.' } },
    { 'items.*.sku': { min: { string: 'Eigen.', numeric: 'Ander.' } } },
    { 'items.*.sku.min': 'Ander.', 'items.0.sku.min': 'Eigen.' },
  ])('prefers custom %j to the message of the rule', (custom) => {
    const validator = factoryWith({ min: nested.min, custom }).make(data, rules);
    expect(validator.errors().first('items.0.sku')).toBe('Eigen.');
  });

  it('gives way to inline messages and attributes', () => {
    const validator = factoryWith(nested).make(data, rules, { required_if: ':attribute!' }, { card: 'pas' });
    expect(validator.errors().first('card')).toBe('pas!');
  });

  it('may have the empty arrays that PHP exports', () => {
    const factory = factoryWith({ required: ':attribute?', custom: [], attributes: [], values: undefined });
    expect(factory.make({}, { a: 'required' }).errors().all()).toEqual(['a?']);
  });

  it('translates any key, and gives back one that it lacks', () => {
    const factory = factoryWith({ stock: 'Nog :count :Unit, :constructor' });
    expect(factory.translate('stock', { count: 0, unit: 'dozen' })).toBe('Nog 0 Dozen, :constructor');
    expect(factory.translate('stock', {}, 'en')).toBe('stock');
    expect(factory.translate('validation.stock', { count: 1, unit: 'kilo' })).toBe('Nog 1 Kilo, :constructor');
    expect(factory.translate('validation.nope')).toBe('validation.nope');
  });
});

describe('the choice of language', () => {
  const translations = {
    'pt-BR': { required: 'pt-BR' },
    pt: { required: 'pt', present: 'pt' },
    es: { required: 'es', present: 'es', accepted: 'es' },
    en: { required: 'en', present: 'en', accepted: 'en', declined: 'en' },
  };
  const rules = { a: 'required', b: 'present', c: 'accepted', d: 'declined', e: 'string' };
  const builtIn = new ValidatorFactory().make({ e: 1 }, rules).errors().first('e');
  const factory = new ValidatorFactory({ locale: 'pt', fallbackLocale: 'es-MX', translations });

  it.each([
    ['pt-BR', ['pt-BR', 'pt', 'es', 'en']],
    ['PT_br', ['pt-BR', 'pt', 'es', 'en']],
    ['pt-Latn-BR', ['pt-BR', 'pt', 'es', 'en']],
    ['pt-PT', ['pt', 'pt', 'es', 'en']],
    ['', ['pt', 'pt', 'es', 'en']],
    ['ja', ['es', 'es', 'es', 'en']],
    ['__proto__', ['es', 'es', 'es', 'en']],
  ])('goes from "%s" to its parent, the fallback and English', (locale, sources) => {
    expect(factory.make({ e: 1 }, rules).setLocale(locale).errors().all()).toEqual([...sources, builtIn]);
  });

  it('holds for one validator alone', () => {
    const messages = ['es', undefined, 'pt-BR', 'es'].map((locale) => {
      const validator = factory.make({}, rules);
      return (locale ? validator.setLocale(locale) : validator).errors().first('a');
    });
    expect(messages).toEqual(['es', 'pt', 'pt-BR', 'es']);
  });

  it('offers the default locale first, and always English', () => {
    expect(factory.locales()).toEqual(['pt', 'pt-BR', 'es', 'en']);
    expect(new ValidatorFactory({ translations: { de: {} } }).locales()).toEqual(['en', 'de']);
  });
});
