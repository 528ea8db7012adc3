import { Rule, toOpenApi, toOpenApiOperation } from '@formrequest/core';
import { routesOf, validate } from '@formrequest/express';
import { Validator as OpenApiValidator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import express from 'express';
import request from 'supertest';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

const counts = Rule.record('alpha', 'integer');

const parametersOf = async (rules) => (await toOpenApiOperation(rules, { method: 'GET' })).parameters;

describe('a map with any keys as the whole query', () => {
  it.each<[string, unknown, object, object?]>([
    ['a record', counts, { a: 1, b: 2 }, { a1: 1 }],
    ['a wildcard', { page: 'integer', '*': 'integer|min:1' }, { a: 1 }, { a: 0 }],
    ['kept keys', Rule.object({ page: 'integer' }, { unknown: 'keep' }), { a: 'x' }],
    ['a bare array', Rule.field('array'), { a: 'x' }],
    ['a named record', counts.meta({ id: 'Counts' }), { a: 1 }, { a: 'x' }],
    ['a lazy record', Rule.lazy(() => counts), { a: 1 }, { a: 'x' }],
    ['alternatives', Rule.anyOf([counts, Rule.record('alpha', 'in:x')]), { a: 'x' }, { a: 'y' }],
    ["zod's record", Rule.field(z.record(z.string(), z.enum(['x']))), { a: 'x' }, { a: 'y' }],
  ])('is one exploded parameter for %s', async (_name, rules, valid, invalid) => {
    const check = validate(rules);
    const app = express().get('/', check, (req, res) => res.json(check.from(req).typed()));
    const document = await toOpenApi(routesOf(app), { info: { title: 'Maps', version: '1' } });
    expect(await new OpenApiValidator().validate(structuredClone(document))).toEqual({ valid: true });
    const { schema, ...parameter } = document.paths['/'].get.parameters.at(-1);
    expect(parameter).toMatchObject({ name: 'additionalParameters', required: false, style: 'form', explode: true });

    const answerTo = async (query) => {
      const { status, body } = await request(app).get('/').accept('json').query(query);
      return { fits: new Ajv2020().validate(schema, query), status, body };
    };
    expect(await answerTo(valid)).toEqual({ fits: true, status: 200, body: valid });
    if (invalid) expect(await answerTo(invalid)).toMatchObject({ fits: false, status: 422 });
  });

  it('is required where it needs a key that no other parameter gives', async () => {
    expect(await parametersOf(Rule.field('min:1', counts))).toMatchObject([{ required: true }]);
    const beside = Rule.field('min:1', Rule.object({ page: 'integer' }, { unknown: 'keep' }));
    expect(await parametersOf(beside)).toMatchObject([{ required: false }, { required: false }]);
  });

  it('says how to name the items of its lists', async () => {
    expect(await parametersOf(Rule.record('alpha', Rule.list('integer')))).toMatchObject([
      { description: expect.stringContaining('key[]'), schema: { additionalProperties: true } },
    ]);
  });
});

it('keeps the other keys of an object whose fields have names of their own', async () => {
  const filter = Rule.object({ ids: Rule.list('integer') }, { unknown: 'keep' });
  expect(await parametersOf({ filter })).toMatchObject([
    { name: 'filter[ids][]' },
    { name: 'filter', style: 'deepObject', schema: { additionalProperties: true } },
  ]);
});

it('lets a multipart body have files under any name', async () => {
  const { content } = (await toOpenApiOperation(Rule.record('in:front,back', 'file'))).requestBody;
  expect(content['multipart/form-data']).toEqual({
    schema: {
      type: 'object',
      additionalProperties: expect.objectContaining({ format: 'binary' }),
      propertyNames: { type: 'string', enum: ['front', 'back'] },
    },
  });
});

it('lets a body that is a bare array have any keys', async () => {
  const { content } = (await toOpenApiOperation(Rule.field('array'))).requestBody;
  expect(content['application/json'].schema.additionalProperties).toBe(true);
});
