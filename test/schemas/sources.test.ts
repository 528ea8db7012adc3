import { Rule, toOpenApi, toOpenApiOperation } from '@formrequest/core';
import { runRequest } from '@formrequest/express';
import { describe, expect, it } from 'vitest';

const tenant = 'from:header,X-Tenant|required|in:a';
const TENANT = { name: 'X-Tenant', in: 'header', required: true, schema: { type: 'string', enum: ['a'] } };

const bodyOf = (operation) => operation.requestBody?.content['application/json']?.schema;

async function documentOf(rules, responses = {}) {
  const routes = [{ method: 'POST', path: '/', requests: [rules], operation: { responses } }];
  const { paths, components } = await toOpenApi(routes, { info: { title: 'Sources', version: '1' } });
  return { operation: paths['/'].post, schemas: components?.schemas };
}

describe('a source in named rules', () => {
  const treeOf = (self) => Rule.object({ tenant, n: 'required|integer', kids: Rule.list(self) });
  const around = Rule.lazy(() => treeOf(around)).meta({ id: 'Tree' });
  const inside = Rule.lazy(() => treeOf(inside).meta({ id: 'Tree' }));
  const below = treeOf(Rule.lazy(() => below)).meta({ id: 'Tree' });

  it.each([around, inside, below])('is a parameter, and no part of the component (%#)', async (tree) => {
    const { operation, schemas } = await documentOf(tree);
    const ref = { $ref: '#/components/schemas/Tree' };
    expect([operation.parameters, bodyOf(operation)]).toEqual([[TENANT], ref]);
    const properties = { n: { type: 'integer' }, kids: { type: 'array', items: ref } };
    expect(schemas).toEqual({ Tree: { type: 'object', properties, required: ['n'] } });
    const sent = { input: { n: 1, kids: [{ n: 2 }] }, headers: { 'X-Tenant': 'a' } };
    expect((await runRequest(tree, sent)).passed).toBe(true);
  });

  it('is found in each part of the request, under the path of each use', async () => {
    const fields = { id: 'from:route', page: 'from:query', theme: 'from:cookie', name: 'from:body,user' };
    const outer = Rule.lazy(() => Rule.object({ inner: Rule.lazy(() => Rule.object(fields)) }));
    const operation = await toOpenApiOperation({ a: outer, b: outer });
    expect(operation.parameters.map((each) => `${each.in} ${each.name}`)).toEqual([
      'path id',
      'query a[inner]',
      'query b[inner]',
      'cookie theme',
    ]);
    expect(bodyOf(operation).properties.a.properties.inner).toEqual({ type: 'object' });
    expect(Object.keys(bodyOf(operation).properties)).toEqual(['a', 'b', 'user']);
  });

  it('is found once among many rules that all refer to each other', async () => {
    const models = Array.from({ length: 12 }, () => Rule.lazy(() => Rule.object({ tenant, ...links })));
    const links = Object.fromEntries(models.map((model, index) => [`to${index}`, model]));
    expect((await documentOf(models[0])).operation.parameters).toEqual([TENANT]);
  });

  it('leaves no body where it is the only field', async () => {
    const only = Rule.object({ tenant });
    for (const rules of [Rule.lazy(() => only), only.meta({ id: 'Only', description: 'A header.' })]) {
      expect(await toOpenApiOperation(rules)).not.toHaveProperty('requestBody');
    }
  });

  it('stays in the component of a response', async () => {
    const { schemas } = await documentOf(around, { 200: around });
    expect([schemas.Tree.required, schemas.TreeOutput.required]).toEqual([['n'], ['tenant', 'n']]);
  });

  it('makes of a query the same parameters as plain rules do', async () => {
    const fields = { tenant, ids: ['split', Rule.list('integer')], where: 'from_json|array' };
    const inQuery = (rules) => toOpenApiOperation(rules, { method: 'GET' });
    expect(await inQuery(Rule.lazy(() => Rule.object(fields)))).toEqual(await inQuery(fields));
  });
});

describe('a source below other rules', () => {
  const holder = Rule.object({ tenant, n: 'integer' });

  it.each([
    [{ a: ['required', holder] }, true],
    [{ a: holder }, false],
    [{ a: ['present', 'nullable', holder] }, false],
    [{ a: ['required', Rule.list(holder)] }, false],
    [{ a: ['required', Rule.when(() => true, holder, Rule.object({}))] }, false],
    [Rule.union('type', { a: { tenant }, b: { tenant } }), true],
  ])('is required where no request can do without it (%#)', async (rules, required) => {
    expect((await toOpenApiOperation(rules)).parameters).toEqual([{ ...TENANT, required }]);
  });

  it('takes what any variant takes', async () => {
    const rules = Rule.union('type', { a: { key: 'from:header|in:a' }, b: { key: 'from:header|in:b' } });
    expect((await toOpenApiOperation(rules)).parameters[0].schema).toEqual({ type: 'string', enum: ['a', 'b'] });
  });

  it('takes a tag out of the body of every variant', async () => {
    const event = Rule.union('type', { push: { type: 'from:header,X-Event' }, ping: {} });
    expect(JSON.stringify(await toOpenApiOperation(event).then(bodyOf))).not.toContain('ping');
  });

  it('is read from its own part, wherever its parent comes from', async () => {
    const operation = await toOpenApiOperation({ a: ['from:query', Rule.object({ b: 'integer', c: 'from:body' })] });
    expect(Object.keys(operation.parameters[0].schema.properties)).toEqual(['b']);
    expect(Object.keys(bodyOf(operation).properties.a.properties)).toEqual(['c']);
  });

  it('has a name for each row', async () => {
    const operation = await toOpenApiOperation({ rows: Rule.list(Rule.object({ a: 'from:query', b: 'integer' })) });
    expect(operation.parameters.map(({ name }) => name)).toEqual(['rows[0]', 'rows[1]', 'rows[2]']);
    expect(Object.keys(bodyOf(operation).properties.rows.items.properties)).toEqual(['b']);
  });
});

it('describes a tree that has another name at its top than inside', async () => {
  const tree = Rule.lazy(() => Rule.object({ tenant, next: tree }));
  const { operation, schemas } = await documentOf({ top: Rule.field(tree).meta({ id: 'Top' }) });
  expect(operation.parameters).toEqual([{ ...TENANT, required: false }]);
  expect(Object.keys(schemas.Top.properties ?? schemas.Schema.properties)).toEqual(['next']);
});
