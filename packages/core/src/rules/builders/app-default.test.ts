import { afterEach, expect, it } from 'vitest';
import { failures } from '../../../test/kit.js';
import { EmailRule, FileRule, Rule } from '../../index.js';

const upload = new File(['x'.repeat(2048)], 'notes.txt');

afterEach(() => {
  EmailRule.defaults(Rule.email);
  FileRule.defaults(Rule.file);
});

it('is the plain rule until the app sets another', () => {
  const rules = { email: EmailRule.default(), upload: FileRule.defaults() };
  expect(failures({ email: '"a b"@example.com', upload }, rules)).toEqual([]);
  expect(failures({ email: 'a', upload: 'a' }, rules)).toEqual(['email:email', 'upload:file']);
});

it('is the rule that the app set, or that its function gives each time', () => {
  let limit = 1;
  EmailRule.defaults(Rule.email().strict());
  FileRule.defaults(() => Rule.file().max(limit));
  const failed = () =>
    failures({ email: '"a b"@example.com', upload }, { email: EmailRule.defaults(), upload: FileRule.default() });
  expect(failed()).toEqual(['email:email', 'upload:max']);
  limit = 2;
  expect(failed()).toEqual(['email:email']);
});

it('hands out copies, whose changes stay their own', () => {
  const shared = Rule.file().between(1, 2).rules('max:9');
  FileRule.defaults(() => shared);
  EmailRule.defaults(Rule.email().rules('max:30'));
  FileRule.default().types('pdf').max(1).rules('image');
  EmailRule.default().strict().rules('max:3');
  expect(FileRule.default().toRules()).toEqual(shared.toRules());
  const rules = { email: EmailRule.default(), upload: FileRule.default() };
  expect(failures({ email: '"a b"@example.com', upload }, rules)).toEqual([]);
  expect(failures({ email: `${'a'.repeat(30)}@example.com` }, rules)).toEqual(['email:max']);
});

it('refuses anything but a rule of its kind', () => {
  expect(() => EmailRule.defaults('email:strict')).toThrow('EmailRule.defaults() takes a rule such as');
  expect(() => FileRule.defaults(Rule.email())).toThrow(TypeError);
  FileRule.defaults(() => 'file');
  expect(() => FileRule.default()).toThrow('FileRule.defaults() takes a rule such as');
});
