import { FormRequest, Rule } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { frameworks } from '../http/frameworks.js';

const row = Rule.object({ sku: 'required|string|distinct', count: 'default:1|integer' });
const bulk = Rule.field('between:1,2', Rule.list(row));
const tree = Rule.lazy(() => Rule.object({ n: 'integer', kids: Rule.list(tree) }));
const kept = Rule.object({ id: 'required|integer' }, { unknown: 'keep' });
const deep = JSON.parse(`${'{"kids":['.repeat(500)}{}${']}'.repeat(500)}`);

/** Rules, the query, the JSON body, and the typed output or the fields that fail. */
const CASES: [string, unknown, string, unknown, { typed: unknown } | string[]][] = [
  ['a list', bulk, '?dry=1&0[sku]=x&1[sku]=y', [{ sku: ' a ', x: 1 }], { typed: [{ sku: 'a', count: 1 }] }],
  ['an empty list', bulk, '?dry=1', [], ['']],
  ['a long list', bulk, '', [{ sku: 'a' }, { sku: 'b' }, { sku: 'c' }], ['']],
  ['a list with bad rows', bulk, '', [{}, null], ['0.sku', '1']],
  ['a list with duplicates', bulk, '', [{ sku: 'a' }, { sku: 'a ' }], ['0.sku', '1.sku']],
  ['an object for a list', bulk, '', { 0: { sku: 'a' } }, ['']],
  ['one row without its list', bulk, '', { sku: 'a', count: 1 }, ['']],
  ['an empty object for a list', Rule.list(row), '', {}, ['']],
  ['text for a list', bulk, '', 'a', ['']],
  ['null for a list', Rule.list(row), '', null, ['']],
  ['no body for a list', Rule.list(row), '?0[sku]=a', undefined, ['']],
  ['wildcard keys', { '*.sku': 'required' }, '?dry=1', [{ sku: 'a', x: 1 }], { typed: [{ sku: 'a' }] }],
  ['a transformed list', Rule.list('integer').transform((all) => ({ all })), '?a=1', ['1'], { typed: { all: [1] } }],
  ['a refined list', Rule.list('integer').refine(async (all) => all.length > 0, 'No.'), '', [], ['']],
  ['a lazy list', Rule.lazy(() => Rule.list('integer')), '?a=1', ['1'], { typed: [1] }],
  ['a worded list', Rule.list('integer').message('No.'), '?a=1', ['1'], { typed: [1] }],
  [
    'one row or many, as a list',
    Rule.anyOf([row, Rule.list(row)]),
    '?dry=1',
    [{ sku: 'a' }],
    { typed: [{ sku: 'a', count: 1 }] },
  ],
  ['one row or many, as a row', Rule.anyOf([row, Rule.list(row)]), '', { sku: 'a' }, { typed: { sku: 'a', count: 1 } }],
  ['a record', Rule.record('alpha', 'integer'), '', { a: '1' }, { typed: { a: 1 } }],
  ['a list for a record', Rule.record('string', 'integer'), '', [1], ['']],
  ['a list for an object', Rule.object({ a: 'integer' }), '', [], ['']],
  ['an object with the query', row, '?count=2', { sku: 'a' }, { typed: { sku: 'a', count: 2 } }],
  ['no body for an object', row, '', undefined, ['sku']],
  ['kept keys', kept, '', { id: '1', note: ' a ' }, { typed: { id: 1, note: ' a ' } }],
  ['kept keys beside a query', kept, '?token=a', { id: 1 }, { typed: { id: 1 } }],
  ['a record beside a query', Rule.record('alpha', 'integer'), '?dry=1', { a: 1 }, { typed: { a: 1 } }],
  ['a tree', tree, '', { kids: [{ n: '1', x: 1 }] }, { typed: { kids: [{ n: 1 }] } }],
  ['a single value', Rule.field('required|integer').transform((n) => [n]), '?a=1', 5, { typed: [5] }],
  ['a wrong single value', Rule.field('required|integer'), '', 'a', ['']],
];

const handler = ({ owner }) => ({ typed: FormRequest.from(owner).typed() });
const asClass = (rules) =>
  class extends FormRequest {
    rules = () => rules;
  };

describe.each(frameworks)('a composed rule as the whole body on $name', ({ serve }) => {
  it.each(CASES)('answers %s', async (_, rules, query, body, expected) => {
    for (const guard of [rules, asClass(rules)]) {
      const { client } = await serve({ guard: guard as never, handler });
      for (let run = 0; run < 3; run++) {
        const request = client.post(`/submit${query}`).accept('json');
        const response = await (body === undefined ? request : request.type('json').send(JSON.stringify(body)));
        expect(response.status === 422 ? Object.keys(response.body.errors).sort() : response.body).toEqual(expected);
      }
    }
  });

  it('answers a tree deeper than the limit with a 422', async () => {
    const { client } = await serve({ guard: tree });
    await client.post('/submit').send(deep).expect(422);
  });

  it('keeps the query out of kept and refused keys under inputFrom', async () => {
    const options = { inputFrom: 'body' } as const;
    const { client } = await serve({ guard: kept, options });
    await client.post('/submit?token=a').send({ id: 1 }).expect(200, { id: 1 });
    const refusing = await serve({ guard: Rule.object({ id: 'integer' }, { unknown: 'refuse' }), options });
    await refusing.client.post('/submit?token=a').send({ id: 1 }).expect(200, { id: 1 });
  });

  it('reads a tag from the route', async () => {
    const id = 'from:route';
    const { client } = await serve({ guard: Rule.union('id', { card: { id, token: 'required' }, cash: { id } }) });
    await client.post('/submit/cash').send({ id: 'card', token: 't' }).expect(200, { id: 'cash' });
    await client.post('/submit/card').send({ id: 'cash' }).expect(422);
  });

  it('words errors on the list and its rows', async () => {
    const options = { messages: { between: 'From :min to :max rows.' }, attributes: { '*.sku': 'article' } };
    const { client } = await serve({ guard: bulk, options });
    expect((await client.post('/submit').send([])).body.errors).toEqual({ '': ['From 1 to 2 rows.'] });
    expect((await client.post('/submit').send([{}])).body.errors['0.sku'][0]).toMatch(/article/i);
  });
});
