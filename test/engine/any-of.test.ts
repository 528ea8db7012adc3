import { Rule } from '@formrequest/core';
import { describe, expect, it, vi } from 'vitest';
import { answer, cleaned, failures, typed } from './answer.js';

describe('Rule.anyOf()', () => {
  it('refines and transforms the empty text that a verbatim alternative takes', async () => {
    const text = Rule.anyOf(['verbatim|string', 'integer']);
    expect(await cleaned({ x: text.refine((value) => value !== '') }, { x: '' })).toEqual(['x']);
    expect(await cleaned({ x: text.transform((value) => [value]) }, { x: '' })).toEqual({ x: [''] });
  });

  const limit = Rule.anyOf(['integer|min:1', 'in:all']);
  const pet = Rule.anyOf([Rule.object({ barks: 'required|boolean' }), { lives: 'required|integer' }]);

  it("gives the first passing alternative's cast", async () => {
    expect(await answer({ limit }, { limit: '5' })).toMatchObject({ typed: { limit: 5 }, validated: { limit: '5' } });
    expect(await typed({ limit }, { limit: 'all' })).toEqual({ limit: 'all' });
    expect(await typed({ l: Rule.list(Rule.anyOf(['boolean', 'integer', 'string'])) }, { l: ['1', '2', 'a'] })).toEqual(
      { l: [true, 2, 'a'] },
    );
  });

  it.each([[0], ['none'], [null], [[]], [{}], [[1]], [true]])('refuses %j with one error', async (value) => {
    expect(await failures({ limit }, { limit: value })).toEqual(['limit:any_of']);
  });

  it('leaves presence to the rules beside it', async () => {
    expect(await typed({ a: limit, b: ['nullable', limit] }, { b: null })).toEqual({ b: null });
    expect(await failures({ a: ['required', limit] }, {})).toEqual(['a:required']);
    expect(await typed({ a: ['default:3', limit] }, {})).toEqual({ a: 3 });
    expect(await typed({ a: ['nullable', limit] }, { a: '' })).toEqual({ a: null });
    expect(await typed({ a: Rule.anyOf(['nullable|integer', 'email']) }, { a: null })).toEqual({ a: null });
  });

  it('gives only the fields of that alternative', async () => {
    const { validated, typed } = await answer({ pet }, { pet: { barks: 'loud', lives: '9', admin: true } });
    expect([validated, typed]).toEqual([{ pet: { lives: '9' } }, { pet: { lives: 9 } }]);
    expect((await answer(pet, { barks: 1, lives: 9 })).typed).toEqual({ barks: true });
  });

  it('prepares a value by that alternative alone', async () => {
    const rules = {
      x: Rule.anyOf([
        { a: 'required|integer', n: 'default:1|integer' },
        { b: 'required|to_lower|in:b', m: 'default:2|integer' },
      ]),
    };
    expect(await typed(rules, { x: { a: 1 } })).toEqual({ x: { a: 1, n: 1 } });
    expect(await typed(rules, { x: { b: 'B' } })).toEqual({ x: { b: 'b', m: 2 } });
    const text = { x: Rule.anyOf(['to_lower|in:all', 'string']) };
    expect(await typed(text, { x: 'ALL' })).toEqual({ x: 'all' });
    expect(await typed(text, { x: 'Bonn' })).toEqual({ x: 'Bonn' });
    expect(await typed({ x: Rule.anyOf(['in:all', ['split', Rule.list('integer')]]) }, { x: '1,2' })).toEqual({
      x: [1, 2],
    });
  });

  it("cleans a request's text inside an alternative", async () => {
    const rules = { x: Rule.anyOf([{ a: 'required|email', b: 'nullable|string' }, 'integer']), y: limit };
    expect(await cleaned(rules, { x: { a: ' a@example.com ', b: '' }, y: ' all ' })).toEqual({
      x: { a: 'a@example.com', b: null },
      y: 'all',
    });
    expect(await cleaned({ x: Rule.anyOf([{ a: 'verbatim|string' }, 'integer']) }, { x: { a: ' a ' } })).toEqual({
      x: { a: ' a ' },
    });
  });

  it('shows alternatives the other fields', async () => {
    const x = Rule.anyOf(['different:y', 'email']);
    expect(await failures({ x }, { x: 'a', y: 'a' })).toEqual(['x:any_of']);
    expect(await failures({ x }, { x: 'a', y: 'b' })).toEqual([]);
    const rows = [
      { x: 'a', y: 'b' },
      { x: 'b', y: 'b' },
    ];
    expect(await failures({ rows: Rule.list(Rule.object({ x, y: 'string' })) }, { rows })).toEqual(['rows.1.x:any_of']);
    expect(await failures({ 'rows.*.x': Rule.anyOf(['different:rows.*.y', 'email']) }, { rows })).toEqual([
      'rows.1.x:any_of',
    ]);
  });

  it("knows only that alternative's fields under failOnUnknownFields", async () => {
    const setup = { failOnUnknownFields: true };
    expect(await failures({ pet }, { pet: { lives: 9 } }, setup)).toEqual([]);
    expect(await failures({ pet }, { pet: { barks: true, lives: 9 } }, setup)).toEqual([
      expect.stringMatching(/^pet\.lives:/),
    ]);
    expect(await failures({ pet }, { pet: { lives: 'x' } }, setup)).toEqual(['pet:any_of']);
  });

  it('goes on to the next after a refused key, a failed test or a failed closure', async () => {
    const strict = Rule.object({ a: 'integer' }, { unknown: 'refuse' });
    expect(await typed({ x: Rule.anyOf([strict, { b: 'integer' }]) }, { x: { a: 1, b: 2 } })).toEqual({ x: { b: 2 } });
    const even = Rule.field('integer').refine(async (n) => n % 2 === 0, 'Odd.');
    const rules = {
      l: Rule.list(Rule.anyOf([even.transform((n) => n / 2), ['string', async (_, value) => value !== '5']])),
    };
    expect(await typed(rules, { l: ['4', '3'] })).toEqual({ l: [2, '3'] });
    expect(await failures(rules, { l: ['4', '5'] })).toEqual(['l.1:any_of']);
  });

  it('runs no code of an alternative after the one that passed', async () => {
    const test = vi.fn(() => true);
    await typed({ x: Rule.anyOf([[async () => true], Rule.field(test).refine(test, 'No.')]) }, { x: 1 });
    expect(test).not.toHaveBeenCalled();
  });

  it('nests, takes one value or a list, and hands its value to a transform', async () => {
    const rules = { x: Rule.anyOf([limit, Rule.list(limit)]).transform((value) => [value].flat()) };
    expect(await typed(rules, { x: '1' })).toEqual({ x: [1] });
    expect(await typed(rules, { x: ['1', 'all'] })).toEqual({ x: [1, 'all'] });
    expect(await failures(rules, { x: ['0'] })).toEqual(['x:any_of']);
  });

  it('keeps the fields that stand beside it', async () => {
    const rules = { pet: [Rule.object({ name: 'required' }), pet], 'pet.age': 'integer' };
    expect(await typed(rules, { pet: { name: 'a', age: '2', lives: '9', x: 1 } })).toEqual({
      pet: { name: 'a', age: 2, lives: 9 },
    });
  });

  it('must pass twice where a field has two', async () => {
    const rules = { x: [limit, Rule.anyOf(['in:5', 'alpha'])] };
    expect(await failures(rules, { x: 6 })).toEqual(['x:any_of']);
    expect(await typed(rules, { x: '5' })).toEqual({ x: 5 });
  });
});

it('chooses among lists, maps and single values in one list', async () => {
  const shape = (kind, size) => ({ kind: `required|in:${kind}`, size });
  const item = Rule.anyOf(['email', shape('a', 'integer'), shape('b', 'string'), Rule.list('boolean'), 'numeric']);
  const items = ['a@b.org', { kind: 'a', size: '1', x: 1 }, { kind: 'b', size: '1' }, [1, '0'], '2.5'];
  expect(await typed({ items: Rule.list(item) }, { items })).toEqual({
    items: ['a@b.org', { kind: 'a', size: 1 }, { kind: 'b', size: '1' }, [true, false], 2.5],
  });
  const wrong = [{ kind: 'c' }, { kind: 'a', size: 'x' }, ['x'], { size: 1 }];
  expect(await failures({ items: Rule.list(item) }, { items: wrong })).toEqual(
    wrong.map((_, at) => `items.${at}:any_of`),
  );
});

it('lets a field of an alternative read a prepared sibling that has a condition', async () => {
  const rules = { o: Rule.anyOf([{ b: ['to_lower', Rule.when(() => true, 'string')], c: 'required_if:b,x' }]) };
  expect(await failures(rules, { o: { b: 'X' } })).toEqual(['o:any_of']);
  expect(await failures(rules, { o: { b: 'Y' } })).toEqual([]);
});
