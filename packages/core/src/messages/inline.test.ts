import { describe, expect, it } from 'vitest';
import { type Attributes, type Messages, Validator, ValidatorFactory } from '../index.js';

describe('inline messages', () => {
  const messageWith = (messages: Messages): string =>
    Validator.make({ items: [{ sku: 'a' }] }, { 'items.*.sku': 'min:3' }, messages)
      .errors()
      .first();

  it.each<Messages>([
    { min: 'Mine.' },
    { 'min.string': 'Mine.' },
    { min: { numeric: 'Other.', string: 'Mine.' } },
    { 'items.0.sku.min': 'Mine.' },
    { 'items.*.sku.min': 'Mine.' },
    { 'items.*.s*.min': 'Mine.' },
    { 'items.*.sku.min.string': 'Mine.' },
    { 'items.*.sku.min': { string: 'Mine.' } },
    { 'items.*.sku': 'Mine.' },
    { 'items.*.sku': { max: 'Other.', min: 'Mine.' } },
  ])('are found under %j', (messages) => {
    expect(messageWith(messages)).toBe('Mine.');
  });

  it.each<Messages>([
    { max: 'Other.' },
    { 'min.numeric': 'Other.' },
    { min: { numeric: 'Other.' } },
    { min: undefined },
    { 'items.1.sku.min': 'Other.' },
    { 'items.*.min': 'Other.' },
  ])('are not taken from %j', (messages) => {
    expect(messageWith(messages)).toBe(messageWith({}));
  });

  it('come from the most specific kind of key, wherever it stands', () => {
    const keys = ['items.*.sku', 'min', 'min.string', 'items.*.sku.min', 'items.*.sku.min.string'];
    const winners = keys.map((_, last) =>
      messageWith(Object.fromEntries(keys.slice(0, last + 1).map((key) => [key, key]))),
    );
    expect(winners).toEqual(keys);
  });

  it('come from the first key of a kind', () => {
    expect(messageWith({ 'items.*.sku.min': 'First.', 'items.0.sku.min': 'Second.' })).toBe('First.');
  });
});

describe('inline attributes', () => {
  it.each<[Attributes, string[]]>([
    [{}, ['items.0.sku', 'items.1.sku']],
    [{ 'items.*.sku': 'code' }, ['code', 'code']],
    [{ 'items.*.*': 'detail' }, ['detail', 'detail']],
    [{ 'items.*': 'item' }, ['items.0.sku', 'items.1.sku']],
    [{ 'items.*.sku': 'code', 'items.1.sku': 'spare code' }, ['code', 'spare code']],
    [{ 'items.*.sku': 'code :position' }, ['code 1', 'code 2']],
  ])('%j name the fields %j', (attributes, names) => {
    const rules = { 'items.*.sku': 'required' };
    const validator = Validator.make({ items: [{}, {}] }, rules, { required: ':attribute' }, attributes);
    expect(validator.errors().all()).toEqual(names);
  });

  it('name the other field too', () => {
    const rules = { 'rows.*.a': 'same:rows.*.b' };
    const validator = Validator.make({ rows: [{ a: 1, b: 2 }] }, rules, { same: ':other' }, { 'rows.*.b': 'twin' });
    expect(validator.errors().all()).toEqual(['twin']);
  });

  it.each(['constructor', 'valueOf'])('are not inherited for a field called %s', (field) => {
    const validator = Validator.make({}, { [field]: 'required' }, { required: ':attribute' }, {});
    expect(validator.errors().first().replace(' ', '')).toBe(field.toLowerCase());
  });
});

describe('a message for the items of a list', () => {
  const rules = { items: 'array|max:1', 'items.*': 'array' };

  it.each<Messages>([{ 'items.*.array': 'Mine.' }, { 'items.*': { array: 'Mine.' } }])(
    'under %j is not used for the size of the list',
    (messages) => {
      const custom = new ValidatorFactory({ translations: { en: { custom: messages } } });
      for (const validator of [
        Validator.make({ items: [1, []] }, rules, messages),
        custom.make({ items: [1, []] }, rules),
      ]) {
        expect(validator.errors().messages()).toEqual({
          items: ['Items has too many items (at most 1).'],
          'items.0': ['Mine.'],
        });
      }
    },
  );
});
