// biome-ignore-all lint/suspicious/useIterableCallbackReturn: Rule.forEach is not the array method
import { Rule, toJsonSchema, Validator } from '@formrequest/core';
import { describe, expect, it, vi } from 'vitest';
import { answer, countingPresence, failures, fitsSchema, messages } from './answer.js';

const id = 'required|integer|exists:users,id';
const tree = Rule.lazy(() => Rule.object({ id, kids: Rule.list(tree) }));

describe('exists in composed rules', () => {
  it.each([
    ['Rule.field()', { l: Rule.list(Rule.field(id).message('No.')) }, { l: [1, 9, 2] }, 'l.1'],
    [
      'a refined row',
      { l: Rule.list(Rule.object({ id }).refine(() => true, 'No.')) },
      { l: [{ id: 1 }, { id: 9 }, { id: 2 }] },
      'l.1.id',
    ],
    ['a transformed item', { l: Rule.list(Rule.field(id).transform(async (n) => n)) }, { l: [1, 9, 2] }, 'l.1'],
    ["a record's values", { r: Rule.record('alpha', id) }, { r: { a: 1, b: 9, c: 2 } }, 'r.b'],
    ["a record's keys", { r: Rule.record(id, 'string') }, { r: { 1: 'a', 9: 'b', 2: 'c' } }, 'r.9'],
    ['a first alternative', { l: Rule.list(Rule.anyOf([id, 'in:me'])) }, { l: [1, 9, 'me', 2] }, 'l.1'],
    [
      'a later alternative',
      { l: Rule.list(Rule.anyOf(['in:me', { id }])) },
      { l: [{ id: 1 }, { id: 9 }, 'me', { id: 2 }] },
      'l.1',
    ],
    ['a lazy row', { l: Rule.list(tree) }, { l: [{ id: 1 }, { id: 9 }, { id: 2 }] }, 'l.1.id'],
    ['all levels of a tree', tree, { id: 1, kids: [{ id: 2, kids: [{ id: 9 }] }] }, 'kids.0.kids.0.id'],
    [
      'a union',
      { l: Rule.list(Rule.union('t', { true: { id }, false: {} })) },
      { l: [1, 9, 2].map((id) => ({ t: true, id })) },
      'l.1.id',
    ],
    ['inner lists', { l: Rule.list(Rule.list(id)) }, { l: [[1], [9, 2]] }, 'l.1.0'],
    [
      'Rule.forEach()',
      { 'l.*': Rule.forEach(() => Rule.object({ id })) },
      { l: [{ id: 1 }, { id: 9 }, { id: 2 }] },
      'l.1.id',
    ],
    ['a list as the body', Rule.list(Rule.object({ id })), [{ id: 1 }, { id: 9 }, { id: 2 }], '1.id'],
  ])('asks once for %s', async (_, rules, input, field) => {
    const { presence, lookups } = countingPresence({ users: [{ id: 1 }, { id: 2 }] });
    expect(await failures(rules, input, { presence })).toEqual([expect.stringContaining(`${field}:`)]);
    // Three ways to validate, three times each.
    expect(lookups.map((values) => values.map(Number).sort().join())).toEqual(Array(9).fill('1,2,9'));
  });

  it('asks once for each of two alternatives', async () => {
    const { presence, lookups } = countingPresence({ users: [{ id: 1 }], teams: [{ id: 2 }, { id: 3 }] });
    const rules = { l: Rule.list(Rule.anyOf([id, 'exists:teams,id'])) };
    expect(await failures(rules, { l: [1, 2, 3, 4] }, { presence })).toEqual(['l.3:any_of']);
    expect(lookups).toHaveLength(18);
  });

  it('shows a test only rows that exist', async () => {
    const test = vi.fn(() => true);
    const { presence } = countingPresence({ users: [{ id: 1 }] });
    await answer(
      { l: Rule.list(Rule.object({ id }).refine(test, 'No.')) },
      { l: [{ id: 9 }, { id: '1' }] },
      { presence },
    );
    expect(test.mock.calls).toEqual(Array(9).fill([{ id: 1 }]));
  });
});

describe('Precognition of composed rules', () => {
  const no = () => Rule.field('integer').refine(async (n) => n > 0, 'No.');
  const period = Rule.object({ from: 'required|integer', to: 'required|integer' });
  const span = period.refine(({ from, to }) => from <= to, { field: 'to', message: 'No.' });
  const node = Rule.lazy(() => Rule.object({ n: 'required|integer', kids: Rule.list(node) }));

  it.each([
    [{ a: no(), b: no() }, { a: 0, b: 0 }, 'b', ['b']],
    [{ r: Rule.record('alpha', 'integer') }, { r: { a: 'x', b: 'x', 1: 1 } }, 'r.b', ['r.b']],
    [{ r: Rule.record('alpha', 'integer') }, { r: { a: 'x', 1: 1 } }, 'r.1', ['r.1']],
    [node, { kids: [{ kids: [{}] }] }, 'kids.0.kids.0.n', ['kids.0.kids.0.n']],
    [node, { kids: [{}, {}] }, 'kids.*.n', ['kids.0.n', 'kids.1.n']],
    [{ a: 'required', x: Rule.anyOf([period, 'integer']) }, { x: { from: 1 } }, 'x', ['x']],
    [{ a: 'required', x: Rule.anyOf([period, 'integer']) }, { x: { from: 1, to: 1 } }, 'x', []],
    [Rule.list(period), [{}, {}], '1.to', ['1.to']],
    [Rule.union('ok', { true: { a: 'required', b: 'required' }, false: {} }), { ok: true }, 'b', ['b']],
    [{ span }, { span: { from: 2, to: 1 } }, 'span.to', ['span.to']],
    [span, { from: 2, to: 1 }, 'to', ['to']],
    [span, { from: 2, to: 1 }, 'from', []],
    [span, { from: 'x', to: 1 }, 'to', []],
  ])('reports only what was asked about: case %#', async (rules, input, only, fields) => {
    expect((await failures(rules, input, { only: [only] })).map((failure) => failure.split(':')[0])).toEqual(fields);
  });

  it('shows no callback a value whose children were not checked', async () => {
    const callback = vi.fn(() => true);
    for (const only of [['x'], ['x.to']]) {
      await answer(
        { x: period.refine(callback, { field: 'to', message: 'No.' }) },
        { x: { from: 'x', to: 1 } },
        { only },
      );
      await answer({ x: period.transform(callback) }, { x: { to: 1 } }, { only });
    }
    expect(callback).not.toHaveBeenCalled();
  });
});

describe('JSON Schema of composed rules', () => {
  const node = Rule.lazy(() => Rule.anyOf(['integer', Rule.list(node)]));

  it.each([
    ['Rule.field()', Rule.field('string', ['min:2'], /^a/).message('No.'), ['ab'], ['a', 'bb', 1]],
    ['a transform', Rule.field('integer').transform(String), [1], ['a']],
    ['a record', Rule.record('alpha|size:2', 'integer'), [{}, { en: 1 }], [[], { eng: 1 }, { en: 'a' }]],
    ['refused keys', Rule.object({ a: 'integer' }, { unknown: 'refuse' }), [{ a: 1 }], [{ b: 1 }]],
    ['kept keys', Rule.object({ a: 'integer' }, { unknown: 'keep' }), [{ b: 1 }], [{ a: 'a' }]],
    ['lazy alternatives', node, [1, [[1], []]], ['a', [[{}]]]],
    [
      'boolean tags',
      Rule.union('ok', { true: { n: 'required' }, false: {} }),
      [{ ok: false }, { ok: true, n: 1 }],
      [{ ok: true }, {}],
    ],
    [
      "a tag's default",
      Rule.union('t', { a: { t: 'default:a', n: 'required' }, b: {} }),
      [{ n: 1 }, { t: 'b' }],
      [{}, { t: 'c' }],
    ],
    [
      'a variant that refuses keys',
      Rule.union('t', { a: Rule.object({}, { unknown: 'refuse' }) }),
      [{ t: 'a' }],
      [{ t: 'a', b: 1 }],
    ],
  ])('agrees with the rules on %s', async (_, rule, accepted, refused) => {
    for (const x of [...accepted, ...refused]) {
      const expected = accepted.includes(x as never);
      const verdicts = [
        (await failures({ x: rule }, { x })).length === 0,
        fitsSchema({ x: rule }, { x }),
        fitsSchema(rule, x),
      ];
      expect({ x, verdicts }).toEqual({ x, verdicts: [expected, expected, expected] });
    }
  });

  it('calls no callback', () => {
    const callback = vi.fn();
    expect(toJsonSchema(Rule.field('integer').refine(callback, 'No.').transform(callback))).toMatchObject({
      type: 'integer',
    });
    expect(callback).not.toHaveBeenCalled();
  });
});

describe('availableErrors() of composed rules', () => {
  const node = Rule.lazy(() => Rule.object({ n: 'required|integer', kids: Rule.list(node) }));

  it.each([
    ['message()', { x: Rule.field('required|integer').message('Bad :attribute.') }, {}],
    ['refine()', { x: Rule.field('integer').refine(() => false, 'Bad :attribute.') }, { x: 1 }],
    [
      'refine() on a child',
      { x: Rule.object({ a: 'integer' }).refine(() => false, { field: 'a', message: 'Bad :attribute.' }) },
      { x: {} },
    ],
    ['refine() on the whole input', Rule.object({ a: 'integer' }).refine(() => false, 'Bad.'), {}],
    ['alternatives', { x: Rule.anyOf(['integer', 'email']) }, { x: 'a' }],
    ['a record', { x: Rule.record('alpha', 'integer') }, { x: [] }],
    ['a lazy rule', node, { kids: 1 }],
    ['a variant', Rule.union('ok', { true: { a: 'required' }, false: { b: 'required' } }), { ok: false }],
    ['a tag', Rule.union('ok', { true: {}, false: {} }), { ok: 'x' }],
    ['a list as the body', Rule.field('min:1', Rule.list('integer')), []],
  ])('lists what %s says', async (_, rules, input) => {
    const attributes = { x: 'thing', 'x.a': 'part' };
    const said = await messages(rules, input, { attributes });
    expect(said).not.toEqual([]);
    expect(Validator.make({}, rules, {}, attributes).availableErrors().all()).toEqual(expect.arrayContaining(said));
  });

  it("lists a record's keys and values, and no alternative's own rules", () => {
    const rules = { r: Rule.record('alpha', 'integer'), x: Rule.anyOf(['integer', { a: 'required' }]) };
    const errors = Validator.make({}, rules).availableErrors().toJSON();
    expect(Object.keys(errors)).toEqual(['r', 'r.*', 'x']);
    expect([errors['r.*']?.length, errors.x?.length]).toEqual([2, 1]);
  });
});
