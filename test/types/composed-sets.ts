import { type FieldRules, partial, Rule, type Rules } from '@formrequest/core';
import fc from 'fast-check';

/** Rules, their source code, and values that often pass them. A value has its canonical type, or one that no rule reads. */
interface Sample<Given> {
  readonly rules: Given;
  readonly code: string;
  readonly values: fc.Arbitrary<unknown>;
}

const SINGLES: readonly (readonly [rules: string, ...values: unknown[]])[] = [
  ['string|max:2', 'a', 'ab', 'abc'],
  ['integer|min:1', 1, 2, 0],
  ['boolean', true, false],
  ['in:a,b', 'a', 'b', 'c'],
  ['default:2|integer|min:1', 1, 0],
  ['default:false|boolean', true],
  ['default:a|in:a,b', 'b', 'c', ''],
  ['default:a|string', 'b', ''],
  ['to_upper|in:A,B', 'a', 'B', 'c'],
  ['to_lower|string|max:2', 'AB', 'ABC'],
];

const PRESENCE = [[], [], ['required'], ['nullable'], ['present', 'nullable'], ['sometimes', 'required']];

const mostly = (values: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> =>
  fc.oneof({ weight: 12, arbitrary: values }, fc.constantFrom(undefined, undefined, null, [], { z: 1 }));

const { set } = fc.letrec<{ field: Sample<FieldRules>; set: Sample<Rules> }>((tie) => {
  const single = fc.constantFrom(...SINGLES).map(([rules, ...values]) => ({
    items: rules.split('|') as unknown[],
    code: rules.split('|').map((rule) => `'${rule}'`),
    values: fc.constantFrom<unknown>(...values),
  }));
  const object = fc.tuple(tie('set'), fc.boolean()).map(([{ rules, code, values }, readsJson]) => ({
    items: [readsJson ? 'from_json' : 'bail', Rule.object(rules)],
    code: [readsJson ? "'from_json'" : "'bail'", `Rule.object(${code})`],
    values: readsJson
      ? fc.oneof(
          values,
          values.map((value) => JSON.stringify(value)),
        )
      : values,
  }));
  const list = fc.tuple(tie('field'), fc.constantFrom('max:2', 'split')).map(([{ rules, code, values }, rule]) => {
    const lists = fc.array(
      values.map((value) => value ?? null),
      { maxLength: 3 },
    );
    return {
      items: [rule, Rule.list(rules)],
      code: [`'${rule}'`, `Rule.list(${code})`],
      values: fc.oneof({ weight: 4, arbitrary: lists }, fc.constantFrom('a,b', '1', '')),
    };
  });
  const field = fc
    .tuple(fc.constantFrom(...PRESENCE), fc.oneof({ maxDepth: 2 }, single, object, list))
    .map(([presence, { items, code, values }]) => ({
      rules: [...presence, ...items] as FieldRules,
      code: `[${[...presence.map((rule) => `'${rule}'`), ...code]}]`,
      values: mostly(values),
    }));

  const siblings = fc.tuple(tie('field'), tie('field')).map(([a, b]) => ({
    rules: { a: a.rules, b: b.rules } as Rules,
    code: `{ a: ${a.code}, b: ${b.code} }`,
    values: fc.record({ a: a.values, b: b.values }),
  }));
  const dotted = fc.tuple(fc.constantFrom('bail', 'array', 'nullable|array'), tie('field')).map(([a, b]) => ({
    rules: { a, 'a.b': b.rules } as Rules,
    code: `{ a: '${a}', 'a.b': ${b.code} }`,
    values: fc.record({ a: fc.oneof(fc.record({ b: b.values }), fc.constantFrom(undefined, null)) }),
  }));
  const fields = fc.oneof({ weight: 2, arbitrary: siblings }, dotted);
  const union = fc.tuple(fields, fields).map(([x, y]) => ({
    rules: Rule.union('tag', { x: x.rules, y: y.rules }) as Rules,
    code: `Rule.union('tag', { x: ${x.code}, y: ${y.code} })`,
    values: fc
      .tuple(fc.constantFrom('x', 'x', 'x', 'y', 'y', 'y', 'z', undefined), x.values, y.values)
      .map(([tag, ofX, ofY]) => ({ tag, ...(tag === 'x' ? ofX : ofY) })),
  }));
  const whole = fc.oneof({ weight: 2, arbitrary: fields }, union);
  const patch = whole.map(({ rules, code, values }) => ({ rules: partial(rules), code: `partial(${code})`, values }));
  return { field, set: fc.oneof({ weight: 3, arbitrary: whole }, patch) };
});

/** Sets of composed and preparing rules, each with inputs as JSON gives them. */
export const composedTrials = set.chain(({ rules, code, values }) =>
  fc
    .array(values, { minLength: 30, maxLength: 30 })
    .map((inputs) => ({ rules, code, inputs: JSON.parse(JSON.stringify(inputs)) as Record<string, unknown>[] })),
);
