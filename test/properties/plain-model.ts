// biome-ignore-all lint/suspicious/useIterableCallbackReturn: Rule.forEach is not the array method
import { Rule } from '@formrequest/core';
import fc from 'fast-check';
import { z } from 'zod';

/** Stands for a value that the rules must refuse. */
export const REFUSED = Symbol('refused');

/** Some rules, values that mostly fit them, and what the manual says that a request makes of a value. */
export interface Model {
  readonly name: string;
  readonly rules: unknown;
  readonly values: fc.Arbitrary<unknown>;
  /** Whether it takes a map without naming its fields. */
  readonly isWhole?: boolean;
  /** `drop` is called for each key without rules that is left out. */
  typed(value: unknown, drop: () => void): unknown;
}

const isMap = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const cleaned = (value) => (typeof value === 'string' ? value.trim() || null : value);
const ODD = [null, '', 'a', ' b ', 'too long', 1, '2', true, [], [' a'], [[1]], {}, { a: ' a' }, { a: { b: [''] } }];

function model(name, rules, usual, typed: Model['typed']): Model {
  return { name, rules, values: fc.oneof({ arbitrary: usual, weight: 25 }, fc.constantFrom(...ODD)), typed };
}

function leaf(rules, usual, typed): Model {
  return model(JSON.stringify(rules), rules, fc.constantFrom(...usual), typed);
}

const textOf = (value) => (typeof cleaned(value) === 'string' && cleaned(value).length <= 3 ? cleaned(value) : REFUSED);
const integerOf = (value) => ([1, 2, '1', '2'].includes(cleaned(value)) ? Number(value) : REFUSED);
const WHOLE = [{ a: ' a', b: [{ c: '' }] }, [' a', { b: null }], {}, []];

const LEAVES = [
  leaf('string|max:3', ['a', ' b '], textOf),
  leaf('to_upper|string|max:3', ['a', ' b '], (value) =>
    textOf(value) === REFUSED ? REFUSED : textOf(value).toUpperCase(),
  ),
  leaf('verbatim|string', ['', ' b '], (value) => (typeof value === 'string' ? value : REFUSED)),
  leaf('integer:strict', [1, 2], (value) => (typeof value === 'number' ? value : REFUSED)),
  leaf('numeric', [1, '2', ' 1'], integerOf),
  leaf('integer|exists:rows,id', [1, '1', 1, 2], (value) => (integerOf(value) === 1 ? 1 : REFUSED)),
  leaf('boolean', [true, 'on', 1], (value) => ([true, 'on', 1, '1'].includes(cleaned(value)) ? true : REFUSED)),
  model(
    'zod',
    z
      .string()
      .max(3)
      .transform((text) => text.length),
    fc.constantFrom('a', ' b '),
    (value) => (textOf(value) === REFUSED ? REFUSED : textOf(value).length),
  ),
  {
    ...leaf('array', WHOLE, (value) => (typeof value === 'object' && value !== null ? value : REFUSED)),
    isWhole: true,
  },
  { ...leaf([], [...WHOLE, ' b ', 1], cleaned), isWhole: true },
];

function listOf(item: Model): Model {
  return model(`list(${item.name})`, Rule.list(item.rules), fc.array(item.values, { maxLength: 3 }), (value, drop) => {
    const items = Array.isArray(value) ? value.map((each) => item.typed(each, drop)) : [REFUSED];
    return items.includes(REFUSED) ? REFUSED : items;
  });
}

/** A map of entries, unless one is refused. */
const mapOf = (entries) => (entries.some(([, value]) => value === REFUSED) ? REFUSED : Object.fromEntries(entries));

function recordOf(item: Model): Model {
  const values = fc.dictionary(fc.constantFrom('a', 'b', '7', 'a.b'), item.values, {
    maxKeys: 3,
    noNullPrototype: true,
  });
  return model(`record(${item.name})`, Rule.record('not_in:b', item.rules), values, (value, drop) =>
    isMap(value)
      ? mapOf(Object.entries(value).map(([key, each]) => [key, key === 'b' ? REFUSED : item.typed(each, drop)]))
      : REFUSED,
  );
}

function objectOf([a, b, unknown]: [Model, Model, 'strip' | 'keep' | 'refuse']): Model {
  const rules = Rule.object({ a: a.rules, b: b.rules }, { unknown });
  const other = fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, fc.constantFrom(...ODD));
  const values = fc.record({ a: a.values, b: fc.option(b.values, { nil: undefined }), c: other });
  return model(`${unknown}(${a.name}, ${b.name})`, rules, values, (value, drop) => {
    if (!isMap(value)) return REFUSED;
    const entryOf = ([key, each]) => {
      if (key === 'a' || key === 'b') return [[key, { a, b }[key].typed(each, drop)]];
      if (unknown === 'strip') drop();
      return unknown === 'strip' ? [] : [[key, unknown === 'keep' ? each : REFUSED]];
    };
    return mapOf(Object.entries(value).flatMap(entryOf));
  });
}

/** An object whose field `a` is a list by dotted keys: a pair, or any number of like items. */
function dottedOf([first, second, isPair]: [Model, Model, boolean]): Model {
  const [a, b] = isPair ? [first, second] : [first, first];
  const fields = isPair ? { a: 'list|size:2', 'a.0': a.rules, 'a.1': b.rules } : { a: 'list', 'a.*': a.rules };
  const values = fc.record({ a: fc.tuple(a.values, b.values) });
  return model(`${isPair ? 'pair' : 'dotted'}(${a.name}, ${b.name})`, Rule.object(fields), values, (value, drop) => {
    if (!isMap(value)) return REFUSED;
    if (Object.keys(value).some((key) => key !== 'a')) drop();
    if (value.a === undefined) return {};
    if (!Array.isArray(value.a) || (isPair && value.a.length !== 2)) return REFUSED;
    const items = value.a.map((item, index) => (index === 0 ? a : b).typed(item, drop));
    return items.includes(REFUSED) ? REFUSED : { a: items };
  });
}

function nullableOf(inner: Model): Model {
  if (inner.isWhole || inner.name.includes('verbatim')) return inner;
  const values = fc.oneof(inner.values, fc.constant(null));
  return model(`nullable(${inner.name})`, Rule.field('nullable', inner.rules), values, (value, drop) =>
    cleaned(value) === null ? null : inner.typed(value, drop),
  );
}

function unionOf([x, y]: [Model, Model]): Model {
  const variant = (type, { values }) => fc.record({ type: fc.constant(type), a: values });
  const rules = Rule.union('type', { x: { a: x.rules }, y: { a: y.rules } });
  return model(`union(${x.name}, ${y.name})`, rules, fc.oneof(variant('x', x), variant('y', y)), (value, drop) => {
    const chosen = { x, y }[value?.type];
    if (!chosen) return REFUSED;
    if (Object.keys(value).length > 2) drop();
    return mapOf([
      ['type', value.type],
      ['a', chosen.typed(value.a, drop)],
    ]);
  });
}

function anyOf([x, y]: [Model, Model]): Model {
  const rules = Rule.anyOf([x.rules, y.rules]);
  return model(`anyOf(${x.name}, ${y.name})`, rules, fc.oneof(x.values, y.values), (value, drop) =>
    (x.typed(value, () => {}) === REFUSED ? y : x).typed(value, drop),
  );
}

/** What may stand around some rules, and what then becomes of a value that has passed them and is not `null`. */
const WRAPPERS = {
  lazy: [(rules) => Rule.lazy(() => rules)],
  forEach: [(rules) => Rule.forEach(() => rules)],
  when: [(rules) => Rule.when(() => true, [Rule.field(rules)])],
  message: [(rules) => Rule.field(rules).message('No.')],
  closure: [(rules) => Rule.field(rules, async () => {})],
  refine: [(rules) => Rule.field(rules).refine((value) => value !== 2), (value) => (value === 2 ? REFUSED : value)],
  transform: [(rules) => Rule.field(rules).transform((value) => ({ value })), (value) => ({ value })],
  later: [(rules) => Rule.field(rules).transform(async (value) => [value]), (value) => [value]],
};

function wrapped([name, inner]: [keyof typeof WRAPPERS, Model]): Model {
  // A condition lets no map through by itself, and the text that a closure may look at is cleaned.
  if (inner.isWhole && (name === 'when' || name === 'closure')) return inner;
  const [wrap, change = (value) => value] = WRAPPERS[name];
  return {
    ...inner,
    name: `${name}(${inner.name})`,
    rules: wrap(inner.rules),
    typed(value, drop) {
      const typed = inner.typed(value, drop);
      return typed === REFUSED || typed === null ? typed : change(typed);
    },
  };
}

/** Composed rules of every kind, within each other. */
export function models(depth: number): fc.Arbitrary<Model> {
  if (depth === 0) return fc.constantFrom(...LEAVES);
  const inner = models(depth - 1);
  return fc.oneof(
    fc.constantFrom(...LEAVES),
    inner.map(listOf),
    inner.map(recordOf),
    inner.map(nullableOf),
    fc.tuple(inner, inner, fc.boolean()).map(dottedOf),
    fc.tuple(inner, inner, fc.constantFrom('strip', 'keep', 'refuse')).map(objectOf),
    fc.tuple(inner, inner).map(unionOf),
    fc.tuple(inner, inner).map(anyOf),
    { arbitrary: fc.tuple(fc.constantFrom(...Object.keys(WRAPPERS)), inner).map(wrapped), weight: 2 },
  );
}
