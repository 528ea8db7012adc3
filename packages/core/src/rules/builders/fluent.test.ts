import { describe, expect, it, vi } from 'vitest';
import { failures } from '../../../test/kit.js';
import { Rule } from '../../index.js';

describe('when() and unless()', () => {
  const short = (rule) => rule.max(2);
  const long = (rule) => rule.min(5);

  it.each([
    ['when', true, ['x:max']],
    ['when', 'yes', ['x:max']],
    ['when', 0, ['x:min']],
    ['when', () => null, ['x:min']],
    ['unless', true, ['x:min']],
    ['unless', undefined, ['x:max']],
    ['unless', () => false, ['x:max']],
  ])('%s(%o) takes one branch', (method, condition, failed) => {
    expect(failures({ x: 'abc' }, { x: Rule.string()[method](condition, short, long) })).toEqual(failed);
  });

  it('gives the builder to a condition, and its value to the branch', () => {
    const rule = Rule.string();
    const condition = vi.fn(() => 2);
    rule.when(condition, (same, limit) => same.max(limit));
    expect(condition).toHaveBeenCalledExactlyOnceWith(rule);
    expect(failures({ x: 'abc' }, { x: rule })).toEqual(['x:max']);
  });

  it('goes on with the builder that a branch returns, or else with its own', () => {
    const [rule, other] = [Rule.string(), Rule.numeric()];
    expect(rule.when(true, () => other)).toBe(other);
    expect(rule.when(true, () => 1)).toBe(rule);
    expect(rule.when(false, () => other)).toBe(rule);
  });
});

it.each([
  ['string', Rule.string().min(1), (rule) => rule.max(2)],
  ['numeric', Rule.numeric(), (rule) => rule.integer().digits(2)],
  ['date', Rule.date().after('today'), (rule) => rule.format('Y').before('2030')],
  ['email', Rule.email().strict(), (rule) => rule.preventSpoofing().rules('max:9')],
  ['enum', Rule.enum({ a: 'a', b: 'b' }), (rule) => rule.except('a')],
  ['file', Rule.file().types('pdf'), (rule) => rule.types('png').max(1).rules('image')],
  ['dimensions', Rule.dimensions({ width: 1 }), (rule) => rule.width(2)],
])('later calls on the %s builder leave the rules that it gave as they were', (_name, rule, change) => {
  const given = rule.toRules(undefined);
  const before = JSON.stringify(given);
  change(rule);
  expect(JSON.stringify(given)).toBe(before);
  expect(JSON.stringify(rule.toRules(undefined))).not.toBe(before);
});
