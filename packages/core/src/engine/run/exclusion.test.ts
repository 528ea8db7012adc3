import { expect, it } from 'vitest';
import { failures, validated } from '../../../test/kit.js';
import { Validator } from '../../index.js';

it.each<[rule: string, excluding: object[], keeping: object[]]>([
  ['exclude', [{}], []],
  ['exclude_if:o,a,b', [{ o: 'b' }], [{}, { o: 'c' }]],
  ['exclude_if:o,null', [{ o: null }], [{}]],
  ['exclude_unless:o,a', [{}, { o: 'b' }], [{ o: 'a' }]],
  ['exclude_unless:o,null', [{ o: 'a' }], [{}, { o: null }]],
  ['exclude_with:o', [{ o: 1 }, { o: null }], [{}]],
  ['exclude_without:o', [{}, { o: '' }], [{ o: 0 }]],
])('%s takes a field out of the run and the output', (rule, excluding, keeping) => {
  const rules = { x: `${rule}|required|integer` };
  for (const x of [undefined, '', 1, 'a'])
    for (const data of excluding) expect(validated({ ...data, x }, rules)).toStrictEqual({});
  for (const data of keeping) {
    expect(validated({ ...data, x: 1 }, rules)).toEqual({ x: 1 });
    expect(failures({ ...data, x: 'a' }, rules)).toEqual(['x:integer']);
  }
});

it('keeps the failure of a rule that stands before it', () => {
  expect(failures({ x: 'a' }, { x: 'integer|exclude' })).toEqual(['x:integer']);
});

it('takes the children along', () => {
  const rules = { u: 'exclude', 'u.name': 'required', 'u.tags.*': 'integer', user: 'required' };
  expect(validated({ u: { tags: ['a'] }, user: 1 }, rules)).toEqual({ user: 1 });
});

it('decides row by row', () => {
  const rules = { 'r.*.on': 'boolean', 'r.*.n': 'exclude_if:r.*.on,false|integer' };
  const r = [
    { on: false, n: 'a' },
    { on: true, n: 1 },
  ];
  expect(validated({ r }, rules)).toStrictEqual({ r: [{ on: false }, { on: true, n: 1 }] });
});

it('closes the gap that an excluded row leaves', () => {
  const rules = { 'r.*': 'exclude_if:r.*.n,2', 'r.*.n': 'integer' };
  expect(validated({ r: [{ n: 1 }, { n: 2 }, { n: 3 }] }, rules)).toStrictEqual({ r: [{ n: 1 }, { n: 3 }] });
});

it('takes a child out of a parent that would keep it, and leaves the input alone', () => {
  const data = { u: { a: 1, b: 2 } };
  expect(validated(data, { u: 'array:a,b', 'u.a': 'exclude' })).toStrictEqual({ u: { b: 2 } });
  expect(data).toEqual({ u: { a: 1, b: 2 } });
});

// As in Laravel, the items leave the data when their own rules are reached.
it("hides an excluded list's items from the rules that run after theirs", () => {
  const rules = { ids: 'exclude_unless:x,1', 'ids.*': 'string', 'p.*': 'in_array:ids.*' };
  expect(failures({ ids: ['A'], p: ['A', 'b'] }, rules)).toEqual(['p.0:in_array', 'p.1:in_array']);
});

it("hides an excluded row's fields from distinct", () => {
  const rules = { 'r.*': 'exclude_if:r.*.gone,1', 'r.*.id': 'distinct' };
  expect(validated({ r: [{ id: 1, gone: 1 }, { id: 1 }] }, rules)).toEqual({ r: [{ id: 1 }] });
});

it('excludes from a long list as from a short one', () => {
  const rules = { 'long.*.a': 'exclude_if:long.*.t,1|string', 'long.*.t': 'integer' };
  const long = Array.from({ length: 60_000 }, (_, index) => ({ t: index % 10 === 0 ? 0 : 1, a: 'x' }));
  for (let run = 0; run < 2; run++) {
    const validator = Validator.make({ long }, rules);
    for (const output of [validator.validated(), validator.typed(), validator.getData()]) {
      expect(output.long.filter(({ a }) => a === 'x')).toHaveLength(6000);
    }
  }
  const failing = Validator.make({ long: [...long, { t: 0, a: 1 }] }, rules);
  expect(failing.errors().keys()).toEqual(['long.60000.a']);
});
