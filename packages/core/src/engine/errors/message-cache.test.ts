import { expect, it } from 'vitest';
import { terseFactory } from '../../../test/kit.js';
import type { Rules } from '../../index.js';

const data = { copy: 1, line_items: [2] };
const plain: Rules = { copy: 'same:line_items.0' };
const withWildcard: Rules = { ...plain, 'line_items.*': 'integer' };

it('words a field that two rule sets share by the one at hand', () => {
  const factory = terseFactory();
  const first = (rules: Rules): string => factory.make(data, rules).errors().first();
  expect([plain, withWildcard, plain].map(first)).toEqual([
    'copy same as line items.0',
    'copy same as line_items.0',
    'copy same as line items.0',
  ]);
});

it('follows the locale, the messages and the names of each validator', () => {
  const factory = terseFactory({ translations: { de: { required: ':attribute fehlt' } } });
  const rules = { a: 'required' };
  const validators = [
    factory.make({}, rules),
    factory.make({}, rules).setLocale('de'),
    factory.make({}, rules, { required: 'one' }),
    factory.make({}, rules, { required: 'two' }),
    factory.make({}, rules, undefined, { a: 'B' }),
    factory.make({}, rules),
  ];
  expect(validators.map((validator) => validator.errors().first())).toEqual([
    'a required',
    'a fehlt',
    'one',
    'two',
    'B required',
    'a required',
  ]);
});
