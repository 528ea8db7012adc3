import { type FieldRules, Password, Rule, type Rules, toJsonSchema, ValidatorFactory } from '@formrequest/core';
import { Ajv2020 } from 'ajv/dist/2020.js';
import formats from 'ajv-formats';
import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { factory, JSON_SAMPLES, RULE_SAMPLES } from '../types/rule-samples.js';
import { inputs, ruleSets } from '../types/rule-sets.js';

const ajv = formats.default(new Ajv2020({ strictTypes: false, strictTuples: false, code: { optimize: false } }));

/** The inputs on which a schema and its rules disagree, though the schema says they should not. */
async function disagreements(rules: Rules, samples: readonly unknown[]): Promise<string[]> {
  const schema = toJsonSchema(rules, { factory });
  const isComplete = !JSON.stringify(schema).includes('"description"');
  const validate = ajv.compile(schema);
  const found: string[] = [];
  for (const data of samples) {
    const wePass = (await factory.make(data, rules).setUser({}).run()).passes();
    const isWrong = validate(data) ? isComplete && !wePass : wePass && isCanonical(data, schema);
    if (isWrong) found.push(`${JSON.stringify(rules)} ${wePass ? 'passes' : 'fails'} ${JSON.stringify(data)}`);
  }
  return found;
}

/** Whether each value has the type that a client would send. `null` is held against the schema in every field. */
function isCanonical(value: unknown, schema: unknown): boolean {
  const { type, properties, additionalProperties, items, prefixItems, enum: choices } = Object(schema);
  const types: unknown[] = [type ?? []].flat();
  const own = Array.isArray(value) ? 'array' : typeof value;
  if (value === null) return types.length > 0 || !JSON.stringify(schema ?? {}).includes('"enum":[');
  if (types.length > 0 && !types.includes(own) && !(Number.isInteger(value) && types.includes('integer'))) return false;
  if (own === 'boolean' && types.length === 0 && (choices ?? Object(schema).anyOf)) return false;
  if (typeof value !== 'object') return true;
  const childSchema = (key: string): unknown =>
    own === 'array' ? (prefixItems?.[key] ?? items) : (properties?.[key] ?? additionalProperties);
  return Object.entries(value).every(([key, child]) => isCanonical(child, childSchema(key)));
}

function fieldSchema(rules: FieldRules): unknown {
  return Object(toJsonSchema({ field: rules }).properties).field;
}

describe('Ajv accepts what the rules accept, and rejects what the schema expresses', { timeout: 120_000 }, () => {
  const data = [{}, ...JSON_SAMPLES.map((field) => ({ field, other: 1 }))];

  it.each(['', 'required', 'nullable|string', 'required|integer', 'numeric', 'boolean', 'required|array', 'list'])(
    'for every rule after "%s"',
    async (start) => {
      const found = [];
      for (const rule of RULE_SAMPLES.filter((sample) => !sample.startsWith('from:')))
        found.push(...(await disagreements({ field: `${start}|${rule}` }, data)));
      expect(found).toEqual([]);
    },
  );

  it('for nested rules', async () => {
    const property = fc.asyncProperty(
      ruleSets,
      fc.array(inputs, { minLength: 40, maxLength: 40 }),
      async (rules, samples) => {
        expect(await disagreements(rules, samples)).toEqual([]);
      },
    );
    await fc.assert(property, {
      seed: 1,
      numRuns: 300,
      endOnFailure: true,
    });
  });

  it('for any text', async () => {
    const fields = [
      'string|between:2,4',
      'required|alpha_dash',
      'base64',
      'ascii',
      'starts_with:.,$',
      'regex:/^\\w+\\z/',
      'ipv4',
      'ipv6',
    ];
    const texts = fc.oneof(
      fc.string({ maxLength: 6 }),
      fc.string({ unit: 'binary', maxLength: 5 }),
      fc.base64String(),
      fc.ipV4(),
      fc.ipV6(),
    );
    const samples = fc.sample(fc.record({ field: texts }), { seed: 1, numRuns: 1000 });
    for (const field of fields) expect(await disagreements({ field }, samples)).toEqual([]);
  });

  it.each(['^a', '^a?', '^a*', '^a{0,2}', '^a|^ ', '^[a ]', '^[^a]', '^\\d', '^\\s', '^[ -a]', '^(a)?'])(
    'for blank text that is required to match %s',
    async (pattern) => {
      const samples = ['', ' ', '\t', 'a', '1'].map((field) => ({ field }));
      expect(await disagreements({ field: ['required', 'string', new RegExp(pattern)] }, samples)).toEqual([]);
    },
  );

  it('for each branch of a condition', async () => {
    const field = ['max:2', Rule.when(({ other }) => other === 1, 'required|integer', ['nullable', 'string'])];
    const validate = ajv.compile(toJsonSchema({ field }));
    expect([2, 'ab', null, undefined].map((value) => validate({ field: value }))).toEqual([true, true, true, true]);
    expect([3, 'abc', true].map((value) => validate({ field: value }))).toEqual([false, false, false]);
  });
});

describe('toJsonSchema', () => {
  it('writes objects, lists and required fields', () => {
    const rules = {
      'order.id': 'required|integer|min:1',
      tags: 'nullable|list|max:5',
      'tags.*': 'boolean',
      skipped: undefined,
    };
    expect(toJsonSchema(rules)).toEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'object',
      properties: {
        order: { type: 'object', properties: { id: { type: 'integer', minimum: 1 } }, required: ['id'] },
        tags: { type: ['array', 'null'], maxItems: 5, items: { type: 'boolean' } },
      },
      required: ['order'],
    });
  });

  it.each<[FieldRules, object]>([
    ['integer|min:1|min:3|between:0,9', { type: 'integer', minimum: 3, maximum: 9 }],
    ['nullable|integer|in:1,2', { type: ['integer', 'null'], enum: [1, 2, null] }],
    ['array|max:2', { type: ['array', 'object'], maxItems: 2, maxProperties: 2 }],
    [['required', Rule.enum({ low: 1, high: 2 })], expect.objectContaining({ enum: [1, 2] })],
    [['integer', Rule.when(false, 'min:1', 'max:1')], { type: 'integer', maximum: 1 }],
    [['integer', Rule.requiredIf(() => true)], { type: 'integer' }],
    [['integer', 'max:1', Rule.when(false, ['min:1'], [])], { type: 'integer', maximum: 1 }],
    ['required|in:a,b', { type: 'string', enum: ['a', 'b'] }],
    ['required|regex:/^[a-z]{3}$/', { type: 'string', pattern: '^[a-z]{3}$' }],
    ['required|regex:/^a*$/', expect.objectContaining({ pattern: '^a*$', allOf: [expect.anything()] })],
    ['required|uuid', { type: 'string', format: 'uuid', pattern: expect.any(String) }],
    ['required|decimal:2', expect.not.objectContaining({ minItems: 1 })],
    [['required', Password.min(12)], expect.objectContaining({ type: 'string', minLength: 12 })],
    [z.number().max(3), { type: 'number', maximum: 3, description: 'A custom rule may check more.' }],
  ])('writes the keywords of field %#', (rules, schema) => {
    expect(fieldSchema(rules)).toEqual(schema);
  });

  it.each<[FieldRules, string]>([
    ['integer|required_if:kind,a|confirmed', 'Also checked: `required_if:kind,a`, `confirmed`.'],
    ['email|unique:secret_table,email', 'An email address. Also checked: `unique`.'],
    ['required|file|mimes:pdf|max:500', 'An uploaded file. Also checked: `mimes:pdf`, `max:500`.'],
    ['exclude_if:kind,a|required|integer|min:1', 'Also checked: `exclude_if:kind,a`, `required`, `min:1`.'],
    [[() => {}], 'Also checked: a custom rule.'],
    [v.string(), 'Also checked: a custom rule.'],
    [z.date(), 'Also checked: a custom rule.'],
    [z.json(), 'A custom rule may check more.'],
    [['integer', Rule.when(true, () => 'nullable')], 'Also checked: rules that depend on the input.'],
  ])('describes what it cannot express of field %#', (rules, description) => {
    expect(fieldSchema(rules)).toMatchObject({ description });
  });

  it.each(['email', 'required|email:strict', 'nullable|url', 'url:ftp', 'date'])(
    'gives examples that pass %s',
    (rules) => {
      const { examples } = Object(fieldSchema(rules));
      expect(factory.make({ examples }, { examples: 'required|list', 'examples.*': rules }).errors().all()).toEqual([]);
    },
  );

  it.each(['required|ip', 'nullable|string|max:5', 'nullable|email'])(
    'names the type in each alternative of %s',
    (rules) => {
      const alternatives: object[] = Object(fieldSchema(rules)).anyOf;
      expect(alternatives.filter((alternative) => !('type' in alternative))).toEqual([]);
    },
  );

  it('lists a confirmation beside its field', () => {
    expect(toJsonSchema({ 'user.pin': 'confirmed' })).toHaveProperty('properties.user.properties.pin_confirmation', {
      description: 'For the rule `confirmed` of `pin`.',
    });
  });

  it("uses the schema of an app's own rule", () => {
    const own = new ValidatorFactory().define({
      name: 'even',
      build: () => ({ schema: { type: 'integer', multipleOf: 2 } }),
    });
    expect(toJsonSchema({ count: 'even' }, { factory: own }).properties).toEqual({
      count: { type: 'integer', multipleOf: 2 },
    });
  });

  it('throws for an unknown rule, and for what is no set of rules', () => {
    expect(() => toJsonSchema({ name: 'requird' })).toThrow('unknown rule "requird"');
    expect(() => toJsonSchema(class {} as never)).toThrow('toOpenApiOperation()');
  });
});
