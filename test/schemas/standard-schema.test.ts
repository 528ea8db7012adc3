import { Rule, toStandardSchema, ValidatorFactory } from '@formrequest/core';
import { sValidator } from '@hono/standard-validator';
import { Ajv } from 'ajv';
import { Hono } from 'hono';
import { describe, expect, it } from 'vitest';

const RULES = { name: 'required|string', 'items.*.count': 'required|integer|min:1' } as const;

describe("as the schema of Hono's validator", () => {
  const app = new Hono().post('/', sValidator('json', toStandardSchema(RULES)), (context) =>
    context.json(context.req.valid('json')),
  );
  const post = async (body: object): Promise<Response> =>
    app.request('/', { method: 'POST', body: JSON.stringify(body), headers: { 'Content-Type': 'application/json' } });

  it('hands the handler the ruled fields, cast', async () => {
    const response = await post({ name: 'Ada', admin: true, items: [{ count: '2' }] });
    expect(await response.json()).toEqual({ name: 'Ada', items: [{ count: 2 }] });
  });

  it('refuses invalid input, with the path of each issue', async () => {
    const response = await post({ items: [{ count: 1 }, { count: 0 }] });
    expect(response.status).toBe(400);
    expect(await response.json()).toMatchObject({ error: [{ path: ['name'] }, { path: ['items', 1, 'count'] }] });
  });
});

describe('validate', () => {
  it('answers at once where it can, and keeps a dot inside its key', () => {
    const { validate } = toStandardSchema({ 'hosts.*': 'ip' }, { messages: { ip: 'No.' } })['~standard'];
    expect(validate({ hosts: { 'a.example': 'x' } })).toEqual({
      issues: [{ message: 'No.', path: ['hosts', 'a.example'] }],
    });
  });

  it('answers with a promise for an asynchronous rule, which runs once', async () => {
    let calls = 0;
    const result = toStandardSchema({ name: [async () => void calls++] })['~standard'].validate({ name: 'Ada' });
    expect(result).toBeInstanceOf(Promise);
    expect([await result, calls]).toEqual([{ value: { name: 'Ada' } }, 1]);
  });

  it('reports an integer that a number cannot hold', () => {
    const result = toStandardSchema({ id: 'integer' })['~standard'].validate({ id: '9007199254740993' });
    expect(result).toMatchObject({ issues: [{ path: ['id'] }] });
  });

  it.each([['hello'], [1], [null], [undefined], [[]], [new FormData()], [new Map()]])(
    'refuses %o for a set of fields',
    (value) => {
      expect(toStandardSchema({ name: 'string' })['~standard'].validate(value)).toEqual({
        issues: [{ message: expect.stringMatching(/^\w.* must be a group of fields/), path: [] }],
      });
    },
  );

  it('takes a list where the fields are its items', () => {
    expect(toStandardSchema({ '*.n': 'integer' })['~standard'].validate([{ n: '1' }])).toEqual({ value: [{ n: 1 }] });
  });

  it.each([
    [Rule.field('max:1', Rule.list('integer')), ['1'], [1], [['a'], [0]], [[1, 2], []], [{}, []]],
    [Rule.record('alpha', 'integer'), { a: '1' }, { a: 1 }, [{ a: 'a' }, ['a']], [new FormData(), []], [undefined, []]],
    [Rule.anyOf(['integer', 'in:all']), 'all', 'all', ['some', []], [null, []]],
    [Rule.field('string').transform((text) => text.length), 'abc', 3, [{}, []]],
  ])('takes composed rule %# as the whole input', (rules, input, value, ...refused) => {
    const { validate } = toStandardSchema(rules)['~standard'];
    expect(validate(input)).toEqual({ value });
    for (const [wrong, path] of refused) expect(validate(wrong)).toMatchObject({ issues: [{ path }] });
  });

  it("speaks a factory's languages", () => {
    const factory = new ValidatorFactory({ translations: { nl: { required: 'Verplicht.' } } });
    const result = toStandardSchema({ name: 'required' }, { factory, locale: 'nl' })['~standard'].validate(null);
    expect(result).toEqual({ issues: [{ message: 'Verplicht.', path: ['name'] }] });
  });

  it("rejects with a programmer's error", async () => {
    await expect(toStandardSchema({ name: 'requird' })['~standard'].validate({})).rejects.toThrow('unknown rule');
  });
});

describe('jsonSchema', () => {
  it('writes draft 7', () => {
    const { jsonSchema } = toStandardSchema({ row: 'list', 'row.0': 'required|integer|min:1', 'row.*': 'integer' })[
      '~standard'
    ];
    const validate = new Ajv({ strictTuples: false }).compile(jsonSchema.input({ target: 'draft-07' }));
    expect([[1, 0], [0], [], [1, 'a']].map((row) => validate({ row }))).toEqual([true, false, false, false]);
  });

  it('describes the output as JSON writes it', () => {
    const { jsonSchema } = toStandardSchema({ pin: 'integer|digits:4', day: 'date|date_format:Y-m-d', age: 'integer' })[
      '~standard'
    ];
    const { properties } = jsonSchema.output({ target: 'draft-2020-12' });
    expect(properties).toMatchObject({ pin: { type: 'string' }, day: { type: 'string' }, age: { type: 'integer' } });
    expect(JSON.stringify(properties)).not.toContain('"format"');
  });

  it('throws for a target that it cannot write', () => {
    expect(() => toStandardSchema(RULES)['~standard'].jsonSchema.input({ target: 'openapi-3.0' })).toThrow('draft-07');
  });
});

it('describes the output of a required alternative that drops all keys', () => {
  const { validate, jsonSchema } = toStandardSchema({ to: ['required', Rule.anyOf([{ id: 'integer' }])] })['~standard'];
  expect(validate({ to: { name: 'Ada' } })).toEqual({ value: { to: {} } });
  expect(jsonSchema.output({ target: 'draft-07' }).properties).not.toHaveProperty('to.minProperties');
});
