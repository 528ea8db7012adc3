import {
  partial,
  Rule,
  toJsonSchema,
  toOpenApi,
  toOpenApiOperation,
  toStandardSchema,
  Validator,
} from '@formrequest/core';
import { Validator as OpenApiValidator } from '@seriousme/openapi-schema-validator';
import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, it } from 'vitest';

const ref = (name: string) => ({ $ref: `#/$defs/${name}` });

const fields = { id: 'required|integer', draft: 'boolean' };
const post = Rule.object(fields).meta({ id: 'Post', description: 'A post.' });
const postSchema = {
  type: 'object',
  properties: { id: { type: 'integer' }, draft: { type: 'boolean' } },
  required: ['id'],
  description: 'A post.',
};
const treeOf = (self) => Rule.object({ n: 'required|integer', kids: Rule.list(self) });
const tree = Rule.lazy(() => treeOf(tree));
const json = Rule.lazy(() => Rule.anyOf(['required|integer', Rule.list(json), Rule.record('alpha', json)]));
const chain = Rule.lazy(() => Rule.field(Rule.when(() => true, Rule.object({ n: 'integer', next: chain }), 'missing')));

it.each<[string, unknown, unknown[], unknown[]]>([
  ['Rule.field', Rule.field('required|integer', ['min:2']), [2], [1, null, undefined]],
  ['a record', Rule.record('alpha|size:2', 'required|integer'), [{}, { de: 1 }], [{ deu: 1 }, { de: 'a' }, []]],
  ['anyOf', Rule.anyOf(['integer|min:1', 'in:all']), [1, 'all', undefined], [0, 'some', null, {}]],
  ['anyOf that is required', ['required', Rule.anyOf([{ a: 'required|integer' }, 'list'])], [{ a: 1 }, [1]], [{}, []]],
  ['anyOf with null', Rule.anyOf(['nullable|integer', 'list']), [null, 1, []], ['a']],
  ['anyOf under nullable', ['nullable', Rule.anyOf(['integer', 'in:a'])], [null, 1, 'a', ' '], ['b']],
  ['refused keys', Rule.object({ a: 'confirmed' }, { unknown: 'refuse' }), [{ a: 1, a_confirmation: 1 }], [{ b: 1 }]],
  ['kept keys', Rule.object({ a: 'integer' }, { unknown: 'keep' }), [{ b: {} }], [{ a: 'x' }]],
  [
    'boolean tags',
    Rule.union('ok', { true: fields, false: {} }),
    [{ ok: true, id: 1 }, { ok: false }],
    [{ ok: true }, {}],
  ],
  [
    "a tag's default",
    Rule.union('type', { a: { type: 'default:a', ...fields }, b: {} }),
    [{ id: 1 }, { type: null, id: 1 }, { type: 'b' }],
    [{}, { type: 'c', id: 1 }],
  ],
  ['a named variant', Rule.union('type', { a: post, b: {} }), [{ type: 'a', id: 1 }, { type: 'b' }], [{ type: 'a' }]],
  ['a tree', tree, [{ n: 1, kids: [{ n: 2, kids: [] }] }], [{ n: 1, kids: [{ n: 2, kids: [{}] }] }, null]],
  ['a tree under nullable', ['nullable', 'max:1', tree], [null, { n: 1 }], [{ n: 1, kids: [] }, {}]],
  ['alternatives that recur', json, [1, [[1], { a: [2] }]], [[[{ a: 'x' }]], { 1: 1 }]],
  ['a condition that recurs', chain, [{ next: { next: { n: 1 } } }], [{ next: { next: { n: 'a' } } }]],
  ['a transform', Rule.field('integer').transform(String), [1], ['a']],
  ['a field without a type', 'required', ['a', 1, [1]], [{ a: 1 }, [[1]]]],
  ['blank text', 'uuid', [], ['', ' ']],
])('agrees with the rules on %s, in both drafts', (_name, field, passing, failing) => {
  const { jsonSchema } = toStandardSchema({ field })['~standard'];
  const options = { strictTypes: false, validateFormats: false };
  const latest = new Ajv2020(options).compile(toJsonSchema({ field }));
  const older = new Ajv(options).compile(jsonSchema.input({ target: 'draft-07' }));
  for (const value of [...passing, ...failing]) {
    const data = { field: value };
    const verdicts = [Validator.make(data, { field }).passes(), latest(data), older(data)];
    expect(verdicts, JSON.stringify(value)).toEqual(Array(3).fill(passing.includes(value)));
  }
});

describe('.meta()', () => {
  it('adds its notes, before what the schema cannot express', () => {
    const meta = { title: 'Mail', description: 'Yours.', examples: ['a@b.c'], deprecated: true };
    expect(toJsonSchema({ mail: Rule.field('email').refine(Boolean).meta(meta) }).properties.mail).toEqual({
      type: 'string',
      pattern: '@',
      ...meta,
      description: 'Yours. An email address. Also checked: a custom rule.',
    });
  });

  it('makes one definition of an id, whatever stands beside it', () => {
    const schema = toJsonSchema({
      a: ['required', post],
      b: ['nullable', post],
      c: Rule.list(post),
      d: post.meta({ description: 'Another.' }),
      e: post,
      'e.pinned': 'required|boolean',
      f: Rule.object(fields).meta({ id: 'Post', description: 'A post.' }),
    });
    expect(schema.$defs).toEqual({ Post: postSchema });
    expect(schema.properties).toMatchObject({
      a: ref('Post'),
      b: { anyOf: [ref('Post'), { type: 'null' }] },
      c: { items: ref('Post') },
      d: { ...ref('Post'), description: 'Another.' },
      e: { allOf: [ref('Post')], required: ['pinned'] },
      f: ref('Post'),
    });
  });

  it('does not lend its id to what partial() makes', () => {
    const schema = toJsonSchema(partial(post));
    expect(schema).toMatchObject({ properties: postSchema.properties });
    expect(Object.keys(schema)).not.toEqual(expect.arrayContaining([expect.stringMatching(/required|\$ref|\$defs/)]));
  });

  const around = Rule.lazy(() => treeOf(around)).meta({ id: 'Tree' });
  const inside = Rule.lazy(() => treeOf(inside).meta({ id: 'Tree' }));
  const below = treeOf(Rule.lazy(() => below)).meta({ id: 'Tree' });

  it.each([around, inside, below])('names rules that refer to themselves (%#)', (rules) => {
    const { $ref, $defs } = toJsonSchema(rules);
    expect([{ $ref }, $defs.Tree.properties.kids.items]).toEqual([ref('Tree'), ref('Tree')]);
    expect(Object.keys($defs)).toEqual(['Tree']);
  });
});

describe('in OpenAPI', () => {
  it('shares a component between requests and responses', async () => {
    const union = Rule.union('type', { post, none: {} });
    const routes = [
      { method: 'POST', path: '/', requests: [post], operation: { responses: { 201: post, 200: Rule.list(post) } } },
      { method: 'PUT', path: '/', requests: [{ post: ['nullable', post], tree, union }] },
      { method: 'GET', path: '/', requests: [post] },
    ];
    const document = await toOpenApi(routes, { info: { title: 'Posts', version: '1' } });
    expect(await new OpenApiValidator().validate(structuredClone(document))).toEqual({ valid: true });
    const { post: create, get } = document.paths['/'];
    const content = { 'application/json': { schema: { $ref: '#/components/schemas/Post' } } };
    expect(document.components.schemas).toEqual({ Post: postSchema, Schema: expect.anything() });
    expect([create.requestBody, create.responses[201].content]).toEqual([{ required: true, content }, content]);
    expect(get.parameters).toMatchObject([{ name: 'id', required: true }, { name: 'draft' }]);
  });

  it('takes a list as the whole body', async () => {
    const { requestBody } = await toOpenApiOperation(Rule.field('between:1,100', Rule.list(Rule.object(fields))));
    expect(requestBody?.required).toBe(true);
    expect(requestBody?.content['application/json']?.schema).toMatchObject({
      type: 'array',
      minItems: 1,
      maxItems: 100,
    });
  });

  it('shows blank text only where a request keeps it', async () => {
    const { requestBody } = await toOpenApiOperation({ kept: 'verbatim|nullable|in:a', cleaned: 'nullable|in:a' });
    const validate = new Ajv2020({ strictTypes: false }).compile(requestBody.content['application/json'].schema);
    expect([validate({ kept: ' ' }), validate({ cleaned: ' ' })]).toEqual([true, false]);
  });
});
