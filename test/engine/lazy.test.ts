import { FormRequest, Rule, runRequest, Validator } from '@formrequest/core';
import { describe, expect, it, vi } from 'vitest';
import { answer, failures, messages, typed } from './answer.js';

const category = Rule.lazy(() =>
  Rule.object({ name: 'required|string', rank: 'integer', children: Rule.list(category) }),
);
const nested = (depth: number, leaf: object = { name: 'leaf' }) => {
  let tree = leaf;
  for (let level = 0; level < depth; level++) tree = { name: 'a', children: [tree] };
  return tree;
};

describe('Rule.lazy()', () => {
  it('casts and strips at every level', async () => {
    const [sent, kept] = [nested(5, { name: 'b', rank: '1', x: 1 }), nested(5, { name: 'b', rank: 1 })];
    expect(await typed(category, sent)).toEqual(kept);
    expect(await typed({ tree: category }, { tree: sent })).toEqual({ tree: kept });
    expect(await typed(Rule.list(category), [sent])).toEqual([kept]);
  });

  it('reports at the whole path', async () => {
    expect(await failures(category, nested(2, { rank: 'x' }))).toEqual([
      'children.0.children.0.name:required',
      'children.0.children.0.rank:integer',
    ]);
    expect(await failures(category, { name: 'a', children: [null, 'b', []] })).toHaveLength(3);
  });

  it("cleans a request's text and fills defaults at every level", async () => {
    const node = Rule.lazy(() => Rule.object({ name: 'to_lower', on: 'default:1|boolean', next: ['nullable', node] }));
    for (let run = 0; run < 3; run++) {
      const { request } = await runRequest(node, { input: { next: { next: { name: ' A ', next: '' } } } });
      expect(request.typed()).toEqual({ on: true, next: { on: true, next: { name: 'a', on: true, next: null } } });
    }
  });

  it('takes messages and names under wildcards', async () => {
    const setup = {
      messages: { 'children.*.children.*.name.required': ':attribute!' },
      attributes: { 'children.*.children.*.name': 'Label' },
    };
    expect(await messages(category, nested(2, {}), setup)).toEqual(['Label!']);
  });

  it("gives deeper levels the first level's messages and names", async () => {
    const setup = {
      messages: { 'name.required': ':attribute!' },
      attributes: { name: 'Label' },
    };
    expect(await messages(category, nested(3, {}), setup)).toEqual(['Label!']);
  });

  it('calls its function once', async () => {
    const give = vi.fn(() => Rule.object({ next: chain }));
    const chain = Rule.lazy(give);
    await answer({ a: chain, b: chain }, { a: { next: { next: {} } }, b: {} });
    expect(give).toHaveBeenCalledTimes(1);
  });

  it('takes rules that refer to each other', async () => {
    const team = Rule.lazy(() => Rule.object({ id: 'required|integer', members: Rule.list(person) }));
    const person = Rule.lazy(() => ({ name: 'required|string', team }));
    const of = (id) => ({ id: 1, members: [{ name: 'a', team: { id: 2, members: [{ name: 'b', team: { id } }] } }] });
    expect(await typed(team, of('3'))).toEqual(of(3));
    expect(await failures(team, of('x'))).toEqual(['members.0.team.members.0.team.id:integer']);
  });

  it('takes presence from inside and from beside it', async () => {
    expect(
      await failures({ a: Rule.lazy(() => 'required|integer'), b: ['required', category], c: category }, {}),
    ).toEqual(['a:required', 'b:required']);
    expect(await typed({ a: Rule.lazy(() => 'default:1|integer'), b: ['nullable', category] }, { b: null })).toEqual({
      a: 1,
      b: null,
    });
  });

  it('describes any JSON through alternatives', async () => {
    const json = Rule.lazy(() =>
      Rule.field('nullable', Rule.anyOf(['integer', 'alpha', Rule.list(json), Rule.record('alpha', json)])),
    );
    expect(await typed({ json }, { json: { a: ['1', { b: [null, 'c', []] }, {}] } })).toEqual({
      json: { a: [1, { b: [null, 'c', []] }, {}] },
    });
    expect(await failures({ json }, { json: { a: [{ b: '!' }] } })).toEqual(['json:any_of']);
  });

  it('does not try alternatives again at each level', async () => {
    const test = vi.fn(() => true);
    const node = Rule.lazy(() =>
      Rule.anyOf([
        { next: node, a: 'required' },
        { next: node, b: ['required', test] },
      ]),
    );
    let tree: object = { b: 1 };
    for (let level = 0; level < 12; level++) tree = { next: tree, b: 1 };
    expect(Validator.make({ tree }, { tree: node }).passes()).toBe(true);
    expect(test.mock.calls.length).toBeLessThan(13 * 13);
  });

  it('evaluates an expression through a union and transforms', async () => {
    const sum = Rule.lazy(() =>
      Rule.union('op', { n: { value: 'required|integer' }, add: { of: ['required', Rule.list(sum)] } }).transform(
        async (node) => (node.op === 'n' ? node.value : node.of.reduce((a, b) => a + b)),
      ),
    );
    const n = (value) => ({ op: 'n', value });
    expect(await typed({ sum }, { sum: { op: 'add', of: [n('1'), { op: 'add', of: [n(2), n(3)] }] } })).toEqual({
      sum: 6,
    });
    expect(await failures({ sum }, { sum: { op: 'add', of: [{ op: 'add', of: [{ op: 'x' }] }] } })).toEqual([
      expect.stringMatching(/^sum\.of\.0\.of\.0\.op:/),
    ]);
  });

  it('names siblings of its own level', async () => {
    const node = Rule.lazy(() =>
      Rule.object({ kind: 'string', url: 'required_if:kind,link', top: 'same:/kind', next: node }),
    );
    const input = { kind: 'link', url: 'a', next: { kind: 'text', top: 'link', next: { kind: 'link' } } };
    expect(await failures(node, input)).toEqual(['next.next.url:required_if']);
  });

  it('finds unknown fields at every level', async () => {
    expect(await failures(category, nested(2, { name: 'a', x: 1 }), { failOnUnknownFields: true })).toEqual([
      expect.stringMatching(/^children\.0\.children\.0\.x:/),
    ]);
  });

  it("uses each request's own callback where rules() makes the rule", async () => {
    class Own extends FormRequest {
      rules() {
        const user = this.user();
        const node = Rule.lazy(() => Rule.object({ by: [Rule.in([user]), (_, by) => by === user], next: node }));
        return node;
      }
    }
    for (const user of ['a', 'b', 'c', 'a']) {
      const { errors } = await runRequest(Own, { user, input: { by: user, next: { by: user, next: { by: 'z' } } } });
      expect(errors.keys()).toEqual(['next.next.by']);
    }
  });

  const alternatives = Rule.lazy(() => Rule.anyOf(['integer', { name: 'string', children: Rule.list(alternatives) }]));
  const refined = Rule.lazy(() => Rule.object({ children: Rule.list(refined) }).refine(async () => true, 'No.'));

  it.each([
    ['objects', category],
    ['alternatives', alternatives],
    ['tests', refined],
  ])('refuses a tree of %s that is deeper than the limit', async (_, rules) => {
    for (const depth of [200, 200, 20_000]) {
      const { response } = await runRequest(rules, { input: nested(depth) as never });
      expect(response?.status).toBe(422);
      expect((await Validator.make(nested(depth), rules).run()).passes()).toBe(false);
    }
  });

  it('refuses data that holds itself', () => {
    const loop = { name: 'a', children: [] as object[] };
    loop.children.push(loop);
    for (let run = 0; run < 3; run++) expect(Validator.make(loop, category).passes()).toBe(false);
  });

  it.each([
    ['is only itself', (self) => self],
    ['is its own alternative', (self) => Rule.anyOf([self, 'integer'])],
  ])('throws a plain error for a rule that %s', (_, give) => {
    const self = Rule.lazy(() => give(self));
    expect(() => Validator.make({ x: 1 }, { x: self }).passes()).toThrow(/Rule\.lazy/);
  });
});

it('runs its rules and those of a dotted key in the order written, as a plain object does', async () => {
  const row = Rule.object({ n: 'email' });
  for (const rules of [row, Rule.lazy(() => row)]) {
    expect(await failures({ row: rules, 'row.n': 'uuid' }, { row: { n: 'x' } })).toEqual(['row.n:email', 'row.n:uuid']);
  }
});

describe('a default in rules that refer to themselves', () => {
  const lazy = (give) => {
    const self = Rule.lazy(() => give(self));
    return self;
  };

  it.each([
    (self) => Rule.object({ left: [Rule.default({}), self], right: [Rule.default({}), self] }),
    (self) => Rule.object({ children: [Rule.default([{}]), Rule.list(self)] }),
    (self) => Rule.anyOf([Rule.object({ next: [Rule.default(() => ({})), self] }), 'string']),
  ])('throws where it would never end (%#)', (give) => {
    const rules = lazy(give);
    for (let run = 0; run < 3; run++)
      expect(() => Validator.make({}, rules).passes()).toThrow('the same default again');
  });

  it('applies where it ends', async () => {
    const list = lazy((self) => Rule.object({ children: [Rule.default([]), Rule.list(self)] }));
    expect(await typed(list, { children: [{}] })).toEqual({ children: [{ children: [] }] });
    const chain = lazy((self) => Rule.object({ next: ['nullable', Rule.default({ next: null }), self] }));
    expect(await failures(chain, { next: {} })).toEqual([]);
  });

  it('throws for a dotted key that leads into every level', () => {
    const rules = lazy((self) => Rule.object({ 'next.x': 'string', next: self }));
    expect(() => Validator.make({}, rules).passes()).toThrow('A dotted key leads into the Rule.lazy() on "next"');
  });
});

it('counts the values of a default towards the limit', async () => {
  const rules = { 'rows.*.tags': Rule.default(['a', 'b', 'c', 'd']) };
  const setup = { limits: { fields: 9 } };
  expect(await failures(rules, { rows: [{}] }, setup)).toEqual([]);
  expect(await failures(rules, { rows: [{}, {}] }, setup)).toEqual(['rows.1.tags:limits.fields']);
});

it.each(['list', 'name'])(
  'takes a deep tree of alternatives whose tag comes after their children: %s',
  async (kind) => {
    const below = () => (kind === 'list' ? Rule.list(term) : term);
    const term = Rule.lazy(() =>
      Rule.anyOf([...['add', 'mul', 'div'].map((op) => ({ of: below(), op: `required|in:${op}` })), { n: 'required' }]),
    );
    let tree: object = { n: 1 };
    for (let level = 0; level < 25; level++) tree = { op: 'div', of: kind === 'list' ? [tree] : tree };
    expect(await typed({ term }, { term: tree })).toEqual({ term: tree });
  },
);
