import { Rule, toOpenApi } from '@formrequest/core';
import openapiTS, { astToString } from 'openapi-typescript';
import { expect, it } from 'vitest';
import { z } from 'zod';

it('gives openapi-typescript no object that can have no keys', async () => {
  const money = z.object({ cents: z.int() }).meta({ id: 'Money' });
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
  };
  const routes = [{ method: 'POST', path: '/', requests: [rules], operation: { responses: { 200: rules } } }];
  const types = astToString(await openapiTS(await toOpenApi(routes, { info: { title: 'Types', version: '1' } })));
  const [operations] = types.split('export type webhooks');
  expect(operations).toContain('components["schemas"]["Money"]');
  expect(operations).not.toContain('Record<string, never>');
});
