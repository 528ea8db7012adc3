import { type Rules, ValidatorFactory } from '@formrequest/core';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { failures, validate, validated } from '../../packages/core/test/kit.js';

const zodPoint = z.object({ at: z.array(z.number('Not :attribute.')) });
const valibotPoint = v.object({ at: v.array(v.number('Not :attribute.')) });

const LIBRARIES = {
  zod: {
    point: zodPoint,
    nested: z.object({ one: zodPoint, rows: z.array(zodPoint) }),
    trimmed: z.string().trim(),
    free: z.string().refine(async (name) => name !== 'taken', 'Taken.'),
  },
  valibot: {
    point: valibotPoint,
    nested: v.object({ one: valibotPoint, rows: v.array(valibotPoint) }),
    trimmed: v.pipe(v.string(), v.trim()),
    free: v.pipeAsync(
      v.string(),
      v.checkAsync(async (name) => name !== 'taken', 'Taken.'),
    ),
  },
};

describe.each(Object.entries(LIBRARIES))('a %s schema as a rule', (_, { point, nested, trimmed, free }) => {
  it('reports at the full path, in its own words', () => {
    expect(validate({ l: [{ at: [1, 'a'] }] }, { 'l.*': point }).errors).toEqual({ 'l.0.at.1': ['Not :attribute.'] });
  });

  it('puts what it parsed into the output, and leaves the input alone', () => {
    const data = { p: { at: [1], admin: true }, l: [' a '] };
    expect(validated(data, { p: point, 'l.*': ['required', trimmed] })).toEqual({ p: { at: [1] }, l: ['a'] });
    expect(data).toEqual({ p: { at: [1], admin: true }, l: [' a '] });
  });

  it('leaves presence to the rules beside it', () => {
    expect(
      failures({ b: null, c: null }, { a: point, b: ['nullable', point], c: point, d: ['required', point] }),
    ).toEqual(['c:schema', 'd:required']);
  });

  it('gives its own fields and those of a child rule beside it', () => {
    const data = { p: { at: [1], name: 'a', admin: true } };
    expect(validated(data, { p: point, 'p.name': 'string' })).toEqual({ p: { at: [1], name: 'a' } });
  });

  it('keeps the child rules’ fields at any depth, and in each row', () => {
    const row = { at: [1], name: 'a', admin: true };
    const rules = { p: nested, 'p.one.name': 'string', 'p.rows.*.name': 'string' };
    const kept = { at: [1], name: 'a' };
    expect(validated({ p: { one: row, rows: [row, row] } }, rules)).toEqual({ p: { one: kept, rows: [kept, kept] } });
    const whole = { p: nested, 'p.one': 'array' };
    expect(validated({ p: { one: row, rows: [] } }, whole)).toEqual({ p: { one: { at: [1] }, rows: [] } });
  });

  it('brings no excluded child back into the output', () => {
    expect(validated({ p: { at: [1] } }, { p: point, 'p.at': 'exclude' })).not.toHaveProperty('p.at');
  });

  it('needs run() where it is asynchronous', async () => {
    const make = (name: string) => new ValidatorFactory().make({ name }, { name: free } satisfies Rules);
    expect(() => make('new').passes()).toThrow(/"name".*run\(\)/);
    expect((await make('taken').run()).errors().all()).toEqual(['Taken.']);
    expect(await make('new').validateAsync()).toEqual({ name: 'new' });
  });
});
