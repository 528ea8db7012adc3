import { describe, expect, it } from 'vitest';
import { Rule, Validator, ValidatorFactory } from '../index.js';
import { de } from './locales/de.js';
import { es } from './locales/es.js';
import { fr } from './locales/fr.js';
import { ptBR } from './locales/pt-BR.js';
import { zhCN } from './locales/zh-CN.js';

/** The messages of a third run, which must be those of the first, although they now come from the cache. */
function messagesOf(data, rules, messages?, attributes?, factory = new ValidatorFactory()) {
  const [first, , third] = [1, 2, 3].map(() => factory.make(data, rules, messages, attributes).errors().all());
  expect(third).toEqual(first);
  return third;
}

describe('a shipped sentence', () => {
  it.each([
    ['title', 'Title'],
    ['first_name', 'First name'],
    ['firstName', 'First name'],
    ['user_id', 'User id'],
    ['address2', 'Address2'],
    ['e-mail', 'E-mail'],
    ['apiURL', 'Api URL'],
    ['userID', 'User ID'],
    ['userIDs', 'User IDs'],
    ['HTMLBody', 'HTML body'],
    ['VAT_NUMBER', 'VAT NUMBER'],
    ['X-Api-Key', 'X-api-key'],
    ['_token', 'Token'],
    ['letzteÄnderung', 'Letzte änderung'],
    ['17', '17'],
    ['address.zip_code', 'Address zip code'],
    ['tags.0', 'Entry 1 of tags'],
    ['tags.2', 'Entry 3 of tags'],
    ['totals.2026', 'Entry 2026 of totals'],
    ['order.lines.0.product.unitPrice', 'Product unit price in entry 1 of order lines'],
  ])('names %s in words', (field, name) => {
    expect(messagesOf({}, { [field]: 'required' })).toEqual([`${name} is required.`]);
  });

  it.each([
    ['tags.*', { tags: [1, 'a', 2] }, ['Entry 1 of tags', 'Entry 3 of tags']],
    ['items.*.unitPrice', { items: [{ unitPrice: 1 }] }, ['Unit price in entry 1 of items']],
    ['matrix.*.*', { matrix: [[], ['a', 'b', 3]] }, ['Entry 3 in entry 2 of matrix']],
    ['*.name', [{ name: 1 }, { name: 2 }], ['Name in entry 1', 'Name in entry 2']],
    ['*', { first_name: 1 }, ['First name']],
    ['prices.*', { prices: { EUR: 1, en_US: 2 } }, ['Entry EUR of prices', 'Entry en_US of prices']],
    ['notes.*', { notes: { 42: 1 } }, ['Entry 42 of notes']],
    ['rows.*', { rows: { 0: 'a', 25: 1 } }, ['Entry 26 of rows']],
    ['map.*', { map: { ':parent': 1 } }, ['Entry :parent of map']],
  ])('names the places of %s', (field, data, names) => {
    expect(messagesOf(data, { [field]: 'string' })).toEqual(names.map((name) => `${name} must be text.`));
  });

  it('tells a list from a map anew for each input', () => {
    const first = (notes) => Validator.make({ notes }, { 'notes.1': 'string' }).errors().first();
    expect([['a', 1], { 1: 1 }, ['a', 1]].map(first)).toEqual([
      'Entry 2 of notes must be text.',
      'Entry 1 of notes must be text.',
      'Entry 2 of notes must be text.',
    ]);
  });

  it.each([
    ['same:rows.*.userID', 'must be the same as user ID in entry 1 of rows.'],
    ['prohibits:rows.*.userID,homeURL', 'cannot be combined with user ID in entry 1 of rows / home URL.'],
    ['missing_with:trip.ends_on', 'must be left out when trip ends on is sent.'],
    ['after:trip.ends_on', 'must be later than trip ends on.'],
    ['in_array:ids.*', 'must be one of the values in ids.'],
    ['in_array:rows.*.userID', 'must be one of the values in user ID of rows.'],
  ])('names the other fields of %s', (rule, ending) => {
    const data = { rows: [{ day: '2020-01-01', userID: 7 }], trip: { ends_on: '2021-01-01' }, ids: [1] };
    expect(messagesOf(data, { 'rows.*.day': rule })).toEqual([`Day in entry 1 of rows ${ending}`]);
  });

  it('does not take a bound for an index', () => {
    expect(messagesOf([-1], { '*': 'numeric|gt:0' })).toEqual(['Entry 1 must be more than 0.']);
  });

  it('names the fields of composed rules', () => {
    const rulesOfRow = () => ({ taxID: 'required' });
    const rules = { 'rows.*': Rule.forEach(rulesOfRow) };
    expect(messagesOf({ rows: [{}] }, rules)).toEqual(['Tax ID in entry 1 of rows is required.']);
  });

  it('has no positions in availableErrors()', () => {
    const rules = { 'tags.*': 'string', 'items.*.unitPrice': 'numeric', '*.name': 'required' };
    expect(Validator.make({}, rules).availableErrors().messages()).toEqual({
      'tags.*': ['Entry of tags must be text.'],
      'items.*.unitPrice': ['Unit price of items must be a number.'],
      '*.name': ['Name is required.'],
    });
  });

  it.each([
    [{ 'orders.*.items.*.sku': 'the code' }, 'The code'],
    [{ orders: 'your orders' }, 'Sku in entry 2 of items in entry 1 of your orders'],
    [{ 'orders.*.items': 'articles' }, 'Sku in entry 2 of articles in entry 1 of orders'],
    [{ 'orders.*': 'order', 'orders.*.items.*': 'line' }, 'Sku of line 2 of order 1'],
    [{ 'orders.*.items.*': 'line :second-position' }, 'Sku of line 2'],
    [{ 'orders.0': 'the first order' }, 'Sku in entry 2 of items of the first order'],
  ])('uses the given names %j', (attributes, name) => {
    const [data, rules] = [{ orders: [{ items: [{ sku: 'a' }, {}] }] }, { 'orders.*.items.*.sku': 'required' }];
    const factory = new ValidatorFactory({ translations: { en: { attributes } } });
    expect(messagesOf(data, rules, {}, attributes)).toEqual([`${name} is required.`]);
    expect(messagesOf(data, rules, {}, {}, factory)).toEqual([`${name} is required.`]);
  });

  it.each([
    [de, 'Bitte füllen Sie „unit price im Eintrag 1 von items“ aus.'],
    [es, 'Complete el campo «unit price del elemento 1 de items».'],
    [fr, 'Veuillez renseigner le champ «\u00a0unit price de l’élément 1 (items)\u00a0».'],
    [ptBR, 'Preencha o campo “unit price do item 1 de items”.'],
    [zhCN, '请填写“items中的第 1 项的unit price”。'],
  ])('joins the words in its own language (%#)', (catalogue, message) => {
    const factory = new ValidatorFactory({ locale: 'xx', translations: { xx: structuredClone(catalogue) } });
    expect(messagesOf({ items: [{}] }, { 'items.*.unitPrice': 'required' }, {}, {}, factory)).toEqual([message]);
  });
});

describe("an app's own text", () => {
  const data = { items: [{ unitPrice: 'x' }], apiURL: 'y' };
  const rules = { 'items.*.unitPrice': 'same:apiURL' };
  const text = ':attribute, :other';
  const asInLaravel = ['items.0.unitPrice, api u r l'];

  it("has Laravel's names inline", () => {
    expect(messagesOf(data, rules, { same: text })).toEqual(asInLaravel);
  });

  it.each([{ same: text }, { custom: { 'items.*.unitPrice': { same: text } } }])(
    "has Laravel's names in %j over a shipped catalogue, whose other sentences keep theirs",
    (own) => {
      const factory = new ValidatorFactory({ locale: 'de', translations: { de: { ...de, ...own } } });
      expect(messagesOf(data, { ...rules, userID: 'required' }, {}, {}, factory)).toEqual([
        'Bitte füllen Sie „user ID“ aus.',
        ...asInLaravel,
      ]);
    },
  );

  it("has Laravel's names in a rule's message and for a replacer", () => {
    const factory = new ValidatorFactory();
    factory.replacer('same', (message) => message.replace(':other', 'it'));
    const own = { 'items.*.unitPrice': ['same:apiURL', (_attribute, _value, fail) => fail(':attribute!')] };
    expect(messagesOf(data, own, {}, {}, factory)).toEqual([
      'Items.0.unitPrice must be the same as it.',
      'items.0.unitPrice!',
    ]);
  });
});
