import { Rule, toOpenApi } from '@formrequest/core';
import openapiTS, { astToString } from 'openapi-typescript';
import { expect, it } from 'vitest';
import { z } from 'zod';

it('gives openapi-typescript no object that can have no keys', async () => {
  const money = z.object({ cents: z.int() }).meta({ id: 'Money' });
  const post = Rule.object({ id: 'required|integer' }).meta({ id: 'Post' });
  const tree = Rule.lazy(() => Rule.object({ kids: Rule.list(tree) })).meta({ id: 'Tree' });
  const rules = {
    free: 'array',
    needed: 'required|array',
    optional: 'nullable|array|max:3',
    keyed: 'array:a,b',
    json: 'from_json|array',
    inner: Rule.list('array'),
    empty: Rule.object({}),
    shaped: ['nullable', 'from_json', Rule.object({ a: 'integer' })],
    pick: ['nullable', Rule.union('type', { a: { n: 'integer' }, b: {} })],
    price: ['nullable', money],
    titles: Rule.record('alpha', 'string'),
    limit: ['nullable', Rule.anyOf(['integer', 'in:all'])],
    event: Rule.object({ id: 'integer' }, { unknown: 'keep' }),
    tree: ['required', tree],
    post: ['nullable', post],
    named: Rule.union('type', { post, none: {} }),
  };
  const routes = [{ method: 'POST', path: '/', requests: [rules], operation: { responses: { 200: rules } } }];
  const types = astToString(await openapiTS(await toOpenApi(routes, { info: { title: 'Types', version: '1' } })));
  const [operations] = types.split('export type webhooks');
  expect(operations).toContain('limit?: (number | "all") | null;');
  expect(operations).toContain('components["schemas"]["Money"]');
  expect(operations).not.toContain('Record<string, never>');
});

it('gives openapi-typescript no object with any keys where the rules name them', async () => {
  const rules = {
    either: Rule.anyOf([{ id: 'required|integer' }, { name: 'required|string' }, 'boolean']),
    point: z.object({ x: z.number() }),
    mixed: z.union([z.object({ y: z.number() }), z.string()]),
  };
  const routes = [{ method: 'POST', path: '/', requests: [rules] }];
  const types = astToString(await openapiTS(await toOpenApi(routes, { info: { title: 'Types', version: '1' } })));
  expect(types).toContain('id: number;');
  expect(types).not.toContain('[key: string]: unknown');
});
