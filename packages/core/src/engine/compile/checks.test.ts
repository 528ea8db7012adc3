import { expect, it } from 'vitest';
import { failures, terseFactory } from '../../../test/kit.js';

const refuse = (_name, _value, fail) => fail('refused');
const allow = () => {};

it.each([
  ['a closure', [refuse, 'watched']],
  ['a closure after a check', ['integer', refuse, 'watched']],
  ['a closure, where the check is implicit', [refuse, 'watched_implicit']],
  ['a closure before an exclusion', [refuse, 'watched_implicit', 'exclude_if:y,1', 'watched']],
  ['an implicit rule object', [{ implicit: true, validate: refuse }, 'watched']],
  ['an implicit extension', ['refusing', 'watched']],
])('keeps a value from later checks where bail stops at %s', (_title, rules) => {
  const seen: unknown[] = [];
  const build = () => ({ check: (value) => seen.push(value) > 0 });
  const factory = terseFactory();
  factory.define({ name: 'watched', build });
  factory.define({ name: 'watched_implicit', implicit: true, build });
  factory.extendImplicit('refusing', () => false);
  for (let turn = 0; turn < 3; turn++) expect(factory.make({ x: 1 }, { x: ['bail', ...rules] }).fails()).toBe(true);
  expect(seen).toEqual([]);
});

it('runs the checks after a closure, whether or not the closure runs', () => {
  expect(failures({ x: 1 }, { x: [allow, 'string'] })).toEqual(['x:string']);
  expect(failures({}, { x: [allow, 'required'] })).toEqual(['x:required']);
  expect(failures({ x: ' ' }, { x: ['string', allow, 'exclude_if:y,1', 'filled'] })).toEqual(['x:filled']);
  expect(failures({ y: 1 }, { x: [allow, 'required_with:y'] })).toEqual(['x:required_with']);
});
