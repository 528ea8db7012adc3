// Refinements run during the walk where nothing could stop them in their turn. None of that may show.
import { setImmediate } from 'node:timers/promises';
import { Rule, ValidatorFactory } from '@formrequest/core';
import { coldAndWarm } from '@formrequest/core/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { failures, typed } from './answer.js';

const rows = [{ n: 1 }, { n: 2 }];

it.each([
  [
    'an earlier turn fails under stopOnFirstFailure',
    { last: 'required' },
    (validator) => validator.stopOnFirstFailure(),
  ],
  [
    'the field has an error that was added by hand',
    {},
    (validator) => validator.errors().add('rows.0.n', 'No.').add('rows.1.n', 'No.'),
  ],
  ['the list is excluded', { rows: 'exclude' }, () => {}],
  ['the list is excluded after a closure', { rows: [() => {}, 'exclude'] }, () => {}],
  ['there are too many rows', { 'rows.*.a': 'string', 'rows.*.b': 'string', 'rows.*.c': 'string' }, () => {}],
])('calls no refinement where %s', (_, others, adjust) => {
  const test = vi.fn(() => true);
  coldAndWarm(
    (factory) => {
      const validator = factory.make({ rows }, { 'rows.*.n': Rule.field('integer').refine(test), ...others });
      adjust(validator);
      return validator.passes();
    },
    new ValidatorFactory({ limits: { fields: 6 } }),
  );
  expect(test).not.toHaveBeenCalled();
});

it('calls each callback once, whether it passes, fails or waits', async () => {
  const calls = await coldAndWarm(async (factory) => {
    const seen: number[] = [];
    const test = (n) => seen.push(n) && (n === 2 ? Promise.resolve(true) : n !== 3);
    const validator = factory.make({ ids: [1, 2, 3, 4] }, { ids: Rule.list(Rule.field('integer').refine(test)) });
    return [(await validator.run()).errors().keys(), seen];
  });
  expect(calls).toEqual([['ids.2'], [1, 2, 3, 4]]);
});

it('keeps the errors of refinements in the order of their fields', async () => {
  const rules = { 'rows.*.n': Rule.field('integer').refine(() => false), last: 'required' };
  expect(await failures(rules, { rows })).toEqual(['last:required', 'rows.0.n:custom', 'rows.1.n:custom']);
});

it('leaves no unhandled rejection where a limit ends the run before a refinement is awaited', async () => {
  const unhandled = vi.fn();
  process.on('unhandledRejection', unhandled);
  onTestFinished(() => void process.off('unhandledRejection', unhandled));
  const rules = { n: Rule.field('integer').refine(() => Promise.reject(new Error('Down.'))), 'ids.*': 'integer' };

  expect(await failures(rules, { n: 1, ids: [1, 2, 3] }, { limits: { fields: 2 } })).toEqual(['ids:limits.fields']);
  await setImmediate();
  expect(unhandled).not.toHaveBeenCalled();
});

it('runs the refinement of a variant at every level of a tree', async () => {
  const leaf = Rule.object({ n: 'integer' }).transform(({ n }) => n * 2);
  const tree = Rule.lazy(() => Rule.union('type', { leaf, pair: { left: tree } }));
  const input = { type: 'pair', left: { type: 'pair', left: { type: 'leaf', n: '4' } } };
  expect(await typed({ tree }, { tree: input })).toEqual({ tree: { type: 'pair', left: { type: 'pair', left: 8 } } });
});
