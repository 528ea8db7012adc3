import fc from 'fast-check';
import { jsonValue, ODD_KEYS } from './values.js';

/** Rules, and inputs that mostly fit them. It is plain JSON, so that another process can take it. */
export interface Form {
  readonly rules: Record<string, string>;
  /** The keys of the rules as segments; `null` is a wildcard. */
  readonly patterns: (string | null)[][];
  readonly inputs: unknown[];
  readonly options: ('stopOnFirstFailure' | 'failOnUnknownFields' | 'readFormValues')[];
}

/** A part of a form: its rules by relative pattern, and its values. */
interface Part {
  readonly fields: [pattern: (string | null)[], rules: string][];
  readonly value: fc.Arbitrary<unknown>;
}

const LEAVES: [rules: string, ...fitting: unknown[]][] = [
  ['string|max:3', 'a', '😀😀😀', ' '],
  ['integer|between:1,9', 1, '9'],
  ['numeric|gt:0', 0.5, '1e3'],
  ['boolean', true, '0', false],
  ['boolean', true, 1, 0, 'off'],
  ['in:a,b', 'a', 'b'],
  ['email', 'a@b.org'],
  ['date|after:2000-01-01', '2024-02-29'],
  ['accepted', 'on'],
  ['array', { k: [1] }, [1], { 0: 'a' }],
  ['list', [1], { 0: 'a' }],
  ['distinct', ...'abcdefghijkl'],
  ['different:a', 'z', 7],
  ['', 1, { k: 1 }],
];
const PRESENCE = [
  '',
  '',
  'required',
  'required',
  'nullable',
  'sometimes|required',
  'bail|filled',
  'present',
  'required_with:a',
  'required_if:b,true',
  'prohibited_if:a,b',
  'exclude_if:b,true',
  'exclude_without:c',
];

const presence = fc.constantFrom(...PRESENCE);
const key = fc.oneof({ arbitrary: fc.constantFrom('a', 'b', 'c', 'd'), weight: 5 }, fc.constantFrom(...ODD_KEYS));

function mostly(fitting: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> {
  return fc.oneof(
    { arbitrary: fitting, weight: 25 },
    fc.constantFrom(undefined, undefined, null, '', [], {}),
    jsonValue,
  );
}

function under(segment: string | null, { fields }: Part): Part['fields'] {
  return fields.map(([pattern, rules]) => [[segment, ...pattern], rules]);
}

function ownRules(...kinds: string[]): fc.Arbitrary<Part['fields']> {
  return fc.oneof(
    fc.constant([]),
    fc.tuple(presence, fc.constantFrom(...kinds)).map((rules): Part['fields'] => [[[], rules.join('|')]]),
  );
}

function group(depth: number): fc.Arbitrary<Part> {
  return fc
    .uniqueArray(fc.tuple(key, part(depth)), { minLength: 1, maxLength: 3, selector: ([name]) => name })
    .map((children) => ({
      fields: children.flatMap(([name, child]) => under(name, child)),
      value: fc
        .tuple(fc.constantFrom([], [], [['unruled', true]]), ...children.map(([, child]) => mostly(child.value)))
        .map(([more, ...values]) =>
          Object.fromEntries([...children.map(([name], index) => [name, values[index]]), ...more]),
        ),
    }));
}

function part(depth: number): fc.Arbitrary<Part> {
  const leaf = fc.tuple(presence, fc.constantFrom(...LEAVES)).map(
    ([first, [rules, ...fitting]]): Part => ({
      fields: [[[], `${first}|${rules}`]],
      value: fc.constantFrom(...fitting),
    }),
  );
  if (depth === 0) return leaf;
  const map = fc
    .tuple(ownRules('array', ''), group(depth - 1))
    .map(([own, { fields, value }]) => ({ fields: [...own, ...fields], value }));
  const list = fc.tuple(ownRules('array', 'list|max:3', ''), part(depth - 1)).map(([own, item]) => {
    const items = fc.array(mostly(item.value), { maxLength: 3 });
    const keyed = fc.array(fc.tuple(key, item.value), { maxLength: 2 }).map(Object.fromEntries);
    return { fields: [...own, ...under(null, item)], value: fc.oneof({ arbitrary: items, weight: 8 }, keyed) };
  });
  return fc.oneof({ arbitrary: leaf, weight: 2 }, map, list);
}

function nameOf(pattern: (string | null)[]): string {
  return pattern.map((segment) => segment?.replace(/[.*]/g, '\\$&') ?? '*').join('.');
}

/** Random nested forms, with awkward field names among the plain ones. */
export const form: fc.Arbitrary<Form> = group(3).chain(({ fields, value }) =>
  fc.record({
    rules: fc
      .shuffledSubarray(fields, { minLength: fields.length })
      .map((list) => Object.fromEntries(list.map(([pattern, rules]) => [nameOf(pattern), rules]))),
    patterns: fc.constant(fields.map(([pattern]) => pattern)),
    inputs: fc.array(value, { minLength: 3, maxLength: 3 }).map((inputs) => JSON.parse(JSON.stringify(inputs))),
    options: fc.oneof(
      fc.constant([]),
      fc.subarray<Form['options'][number]>(['stopOnFirstFailure', 'failOnUnknownFields', 'readFormValues']),
    ),
  }),
);
