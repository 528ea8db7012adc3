import {
  type FieldRules,
  partial,
  Rule,
  toJsonSchema,
  toStandardSchema,
  Validator,
  ValidatorFactory,
} from '@formrequest/core';
import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { composedTrials } from '../types/composed-sets.js';

const OPTIONS = { strictTypes: false, code: { optimize: false } };

const fieldSchema = (field: FieldRules): unknown => Object(toJsonSchema({ field }).properties).field;

const address = { city: 'required|in:Ulm', zip: 'integer' };
const addressSchema = {
  type: 'object',
  properties: { city: { type: 'string', enum: ['Ulm'] }, zip: { type: 'integer' } },
  required: ['city'],
};

describe('on composed and preparing rules, Ajv', { timeout: 120_000 }, () => {
  const trials = fc.sample(composedTrials, { seed: 2, numRuns: 300 });

  it('accepts what they accept, and rejects the rest where the schema has no description', () => {
    const ajv = new Ajv2020(OPTIONS);
    const counts = { passed: 0, refused: 0 };
    for (const { rules, code, inputs } of trials) {
      const schema = toJsonSchema(rules);
      const isComplete = !JSON.stringify(schema).includes('"description"');
      const validate = ajv.compile(schema);
      for (const input of inputs) {
        const passes = Validator.make(input, rules).passes();
        if (!passes && !isComplete) continue;
        // Blank text counts as `null` under `nullable`, but is no natural way to send that for a list or a number.
        const natural = JSON.parse(JSON.stringify(input), (_key, value) => (value === '' ? null : value));
        if (passes && !validate(input) && validate(natural)) continue;
        expect(validate(input), `${code} on ${JSON.stringify(input)}`).toBe(passes);
        counts[passes ? 'passed' : 'refused']++;
      }
    }
    expect(Math.min(counts.passed, counts.refused)).toBeGreaterThan(400);
  });

  it("accepts a Standard Schema's output", () => {
    const ajv = new Ajv(OPTIONS);
    let count = 0;
    for (const { rules, code, inputs } of trials) {
      const standard = toStandardSchema(rules)['~standard'];
      const validate = ajv.compile(standard.jsonSchema.output({ target: 'draft-07' }));
      for (const { value } of inputs.map((input) => Object(standard.validate(input))).filter(({ issues }) => !issues)) {
        expect(validate(value), `${code} gave ${JSON.stringify(value)}`).toBe(true);
        count++;
      }
    }
    expect(count).toBeGreaterThan(1000);
  });
});

describe('toJsonSchema', () => {
  it('writes an optional object with required children', () => {
    expect(toJsonSchema({ home: Rule.object(address), all: ['max:5', Rule.list(Rule.object(address))] })).toEqual({
      $schema: expect.any(String),
      type: 'object',
      properties: { home: addressSchema, all: { type: 'array', maxItems: 5, items: addressSchema } },
    });
  });

  it('writes a union as oneOf, also where it is the whole set', () => {
    const union = Rule.union('type', { post: address, none: {} });
    const tag = (value: string): object => ({ type: { type: 'string', enum: [value] } });
    const schema = {
      type: 'object',
      oneOf: [
        { type: 'object', properties: { ...tag('post'), ...addressSchema.properties }, required: ['type', 'city'] },
        { type: 'object', properties: tag('none'), required: ['type'] },
      ],
    };
    expect(fieldSchema(union)).toEqual(schema);
    expect(toJsonSchema(union)).toEqual({ $schema: expect.any(String), ...schema });
  });

  it.each<[string, FieldRules, unknown[], unknown[]]>([
    ['a numeric tag', Rule.union('v', { 1: {}, 2: address }), [{ v: 1 }, { v: '1' }], [{ v: 2 }, { v: true }]],
    [
      'a second tag',
      Rule.union('a', { x: {}, y: Rule.union('b', { z: address }) }),
      [{ a: 'x' }, { a: 'y', b: 'z', city: 'Ulm' }],
      [{ a: 'y' }, { a: 'y', b: 'z' }],
    ],
    [
      'a condition between composed rules',
      Rule.when(({ field }) => Array.isArray(field), Rule.list('integer'), Rule.object(address)),
      [[1], { city: 'Ulm' }],
      [['a'], {}],
    ],
  ])('agrees with the rules on %s', (_name, field, passing, failing) => {
    const validate = new Ajv2020(OPTIONS).compile(toJsonSchema({ field }));
    for (const value of [...passing, ...failing]) {
      const verdicts = [validate({ field: value }), Validator.make({ field: value }, { field }).passes()];
      expect(verdicts, JSON.stringify(value)).toEqual([passing.includes(value), passing.includes(value)]);
    }
  });

  it('joins dotted keys with the composed rule above them', () => {
    expect(toJsonSchema({ tags: Rule.list('integer'), 'tags.*': 'nullable|max:3' }).properties).toEqual({
      tags: { type: 'array', items: { type: ['integer', 'null'], maximum: 3 } },
    });
  });

  it('requires nothing after partial(), and shows no default, but keeps objects whole', () => {
    const schema = toJsonSchema(partial({ home: ['required', Rule.object(address)], page: 'default:1|integer' }));
    expect(schema).not.toHaveProperty('required');
    expect(schema.properties).toEqual({
      home: { ...addressSchema, minProperties: 1 },
      page: { type: 'integer' },
    });
  });

  it.each<[FieldRules, unknown]>([
    ['default:20|integer|unique:secret', 20],
    ['default:false|boolean', false],
    ['default:007|string', '007'],
    ['default:a,b|split|list', ['a', 'b']],
    [[Rule.default({ city: 'Ulm' }), Rule.object(address)], { city: 'Ulm' }],
    [[Rule.default(() => 1), 'integer'], undefined],
  ])('shows the default of field %# as it is filled in', (field, value) => {
    expect(Object(fieldSchema(field)).default).toEqual(value);
  });

  it('names in words the rules that see a value only after its case is changed', () => {
    expect(fieldSchema('required|to_upper|in:DE,US')).toMatchObject({
      type: 'string',
      examples: ['DE', 'US'],
      description: 'Changed to upper case before it is checked. Also checked: `in:DE,US`.',
    });
  });

  it("keeps only the type of a field that an app's own step prepares", () => {
    const factory = new ValidatorFactory().define({ name: 'slugify', build: () => ({ prepare: () => 'a' }) });
    const schema = toJsonSchema({ slug: 'slugify|required|string|max:1' }, { factory });
    expect(new Ajv2020(OPTIONS).validate(schema, { slug: 'A long title' })).toBe(true);
  });

  it('names the whole path of a mistake', () => {
    expect(() => toJsonSchema({ a: Rule.list(Rule.object({ b: 'requird' })) })).toThrow('The field "a.*.b"');
  });
});

it("gives a Standard Schema's issues the whole path, and its output the defaults", () => {
  const { validate, jsonSchema } = toStandardSchema(
    Rule.union('type', { post: { to: Rule.list(Rule.object(address)), copies: 'default:1|integer' } }),
  )['~standard'];
  expect(validate({ type: 'post' })).toEqual({ value: { type: 'post', copies: 1 } });
  expect(validate({ type: 'post', to: [{}] })).toMatchObject({ issues: [{ path: ['to', 0, 'city'] }] });
  expect(jsonSchema.input({ target: 'draft-07' })).toHaveProperty('oneOf.0.required', ['type']);
  expect(jsonSchema.output({ target: 'draft-07' })).toHaveProperty('oneOf.0.required', ['type', 'copies']);
});
