// biome-ignore-all lint/suspicious/useIterableCallbackReturn: Rule.forEach is not the array method
import { expect, it } from 'vitest';
import { failures, validated } from '../../../test/kit.js';
import type { Validator } from '../../index.js';
import { Rule } from '../../index.js';

const asForm = { prepare: (validator: Validator) => validator.readFormValues() };

it('reads true, false, on and off in boolean fields alone, and leaves the input as it is', () => {
  const data = { l: ['true', 'false', 'on', 'off', '1'], text: 'on' };
  expect(validated(data, { 'l.*': 'boolean', text: 'string' }, asForm)).toEqual({
    l: [true, false, true, false, '1'],
    text: 'on',
  });
  expect(data.l).toEqual(['true', 'false', 'on', 'off', '1']);
});

it('reads nothing else, and nothing under boolean:strict', () => {
  expect(failures({ a: 'yes', b: 'true' }, { a: 'boolean', b: 'boolean:strict' }, asForm)).toEqual([
    'a:boolean',
    'b:boolean',
  ]);
});

it('shows the boolean to a rule on an earlier field', () => {
  const rules = { x: 'required_if:gift,false', gift: 'boolean' };
  expect(failures({ gift: 'off' }, rules, asForm)).toEqual(['x:required_if']);
  expect(failures({ gift: 'on' }, rules, asForm)).toEqual([]);
});

it('reads them for rules that are chosen item by item', () => {
  expect(validated({ l: ['on'] }, { 'l.*': Rule.forEach(() => 'boolean') }, asForm)).toEqual({ l: [true] });
});

it('reads them inside Rule.anyOf, for the rules that pass', () => {
  const prepare = (validator) => validator.readFormValues();
  const rules = { 'l.*': Rule.anyOf(['boolean', 'email']), s: Rule.anyOf(['string', 'boolean']) };
  const data = { l: ['true', 'off', 'a@b.org'], s: 'true' };
  expect(validated(data, rules, { prepare })).toEqual({ l: [true, false, 'a@b.org'], s: 'true' });
  expect(failures(data, rules)).toEqual(['l.0:any_of', 'l.1:any_of']);
});
