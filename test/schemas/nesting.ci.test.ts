import {
  type FieldRules,
  partial,
  Rule,
  toJsonSchema,
  toOpenApi,
  toStandardSchema,
  Validator,
} from '@formrequest/core';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { expect, it } from 'vitest';

/** Some rules, how they are written, and values that come near them. */
interface Sample {
  readonly rules: FieldRules;
  readonly code: string;
  readonly values: fc.Arbitrary<unknown>;
}

const LEAVES: [string, ...unknown[]][] = [
  ['integer|min:2', 2, -1],
  ['required|in:a,b', 'a', 'c'],
  ['nullable|boolean', true, null],
  ['default:2|integer', 3, null],
];

function compose([kind, first, second]: [string, Sample, Sample]): Sample {
  const map = fc.record({ a: first.values, b: second.values }, { requiredKeys: [] });
  const fields = { a: first.rules, b: second.rules };
  const list = fc.array(first.values, { maxLength: 2 });
  const tree = Rule.lazy(() => Rule.object({ a: first.rules, b: tree }));
  const named = (some) => Rule.object(some).meta({ id: 'Named' });
  const kinds = {
    required: () => [Rule.field('required', first.rules), first.values],
    nullable: () => [Rule.field('nullable', first.rules), first.values],
    named: () => [Rule.field(first.rules).meta({ id: 'Named' }), first.values],
    partial: () => [partial(named(fields)), map],
    refuse: () => [Rule.object({ a: first.rules }, { unknown: 'refuse' }), map],
    list: () => [Rule.list(first.rules), list],
    record: () => [Rule.record('in:a', first.rules), map],
    anyOf: () => [Rule.anyOf([first.rules, second.rules]), fc.oneof(first.values, second.values)],
    lazy: () => [tree, fc.record({ a: first.values, b: fc.record({ a: first.values }, { requiredKeys: [] }) })],
    union: () => [
      Rule.union('t', { x: named({ a: first.rules }), y: { t: 'default:y', b: second.rules } }),
      fc.tuple(map, fc.constantFrom({ t: 'x' }, { t: 'y' }, { t: 'z' }, {})).map((both) => Object.assign({}, ...both)),
    ],
  };
  const [rules, values] = kinds[kind]();
  const code = `${kind}(${first.code}, ${second.code})`;
  return { rules, code, values: fc.oneof({ weight: 8, arbitrary: values }, fc.constantFrom(null, {})) };
}

const KINDS = ['required', 'nullable', 'named', 'partial', 'refuse', 'list', 'record', 'anyOf', 'lazy', 'union'];

function samplesOf(depth: number): fc.Arbitrary<Sample> {
  if (depth > 0)
    return fc.oneof(
      samplesOf(0),
      fc.tuple(fc.constantFrom(...KINDS), samplesOf(depth - 1), samplesOf(depth - 1)).map(compose),
    );
  return fc.constantFrom(
    ...LEAVES.map(([code, ...values]) => ({ rules: code, code, values: fc.constantFrom(...values) })),
  );
}

it('agrees with composed rules in each other, as JSON Schema, in OpenAPI and on the output', {
  timeout: 300_000,
}, async () => {
  const compile = (schema) =>
    new Ajv2020({ strict: false, validateSchema: false, code: { optimize: false } }).compile(schema);
  const found = new Set<string>();
  for (const { rules: field, code, values } of fc.sample(samplesOf(3), { seed: 1, numRuns: 600 })) {
    const { paths, components } = await toOpenApi([{ method: 'POST', path: '/', requests: [{ field }] }], {
      info: { title: '', version: '' },
    });
    const inputs = [
      toJsonSchema({ field }),
      { ...paths['/'].post.requestBody.content['application/json'].schema, components },
    ].map(compile);
    const output = compile(toStandardSchema({ field })['~standard'].jsonSchema.output({ target: 'draft-2020-12' }));
    for (const data of [{}, ...fc.sample(fc.record({ field: values }), { seed: 1, numRuns: 30 })]) {
      const validator = Validator.make(data, { field });
      const passes = validator.passes();
      const verdicts = [...inputs.map((validate) => validate(data)), passes && output(validator.typed())];
      if (verdicts.some((verdict) => verdict !== passes))
        found.add(`${code} on ${JSON.stringify(data)}: ${passes}, but ${verdicts}`);
    }
  }
  expect([...found].sort((first, second) => first.length - second.length).slice(0, 10)).toEqual([]);
});
