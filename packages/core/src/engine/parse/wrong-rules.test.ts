import { expect, it } from 'vitest';
import type { Rules } from '../../index.js';
import { Password, Rule, Validator } from '../../index.js';

const running = (rules: unknown) => (): boolean => Validator.make({}, { title: rules } as Rules).passes();

it.each([
  ['requird', 'required'],
  ['strnig', 'string'],
  ['required_wiht:a', 'required_with'],
  ['emial', 'email'],
])('names the field and the nearest rule for %s, even without a value', (rule, nearest) => {
  expect(running(`nullable|${rule}`)).toThrow(new RegExp(`"title".*"${nearest}"`));
});

it.each(['constructor', '__proto__', 'toString'])('knows no rule named %s', (rule) => {
  expect(running(rule)).toThrow(/unknown rule/);
});

it.each([
  'min',
  'min:',
  'max:ten',
  'between:1',
  'size:1x',
  'digits:-1',
  'digits_between:1',
  'decimal',
  'multiple_of',
  'gt',
  'same',
  'different',
  'in_array',
  'required_if:a',
  'required_with',
  'exclude_if:a',
  'starts_with',
  'distinct:loose',
  'integer:strcit',
  'boolean:yes',
  'string:255',
  'regex:/(/',
])('names the field and the rule for the wrong parameters of %s', (rule) => {
  expect(running(rule)).toThrow(new RegExp(`"${rule.split(':')[0]}.*"title"`));
});

it.each([[5], [null], [[false]], [{ name: 'required' }], [['required|string']], [[['in', ['a']]]]])(
  'names the field that has %j for rules',
  (rules) => {
    expect(running(rules)).toThrow(/"title"/);
  },
);

it('names the field for an unknown rule inside Rule.anyOf, even without a value', () => {
  expect(running(Rule.anyOf(['string', 'integr']))).toThrow(/"title".*"integer"/);
});

it.each([
  [[Rule.email], /"title".*Call it/],
  [[Password.required], /"title".*Call it/],
  [[Password.defaults], /call it/],
  [`required|${Rule.in(['a'])}`, /"title".*in an array/],
])('refuses a builder that is not called, or is put into a string (%#)', (title, message) => {
  expect(() => Validator.make({ title: 'a' }, { title } as Rules).passes()).toThrow(message);
});

it('refuses rules that are no object', () => {
  expect(() => Validator.make({}, 'required' as never)).toThrow(TypeError);
});

it.each(['Required', ' required ', 'string||required|', 'RequiredWithout:a'])('reads %j as Laravel does', (rules) => {
  expect(running(rules)()).toBe(false);
});
