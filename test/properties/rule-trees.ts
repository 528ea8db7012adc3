// biome-ignore-all lint/suspicious/useIterableCallbackReturn: Rule.forEach is not the array method
import { Rule, type Rules } from '@formrequest/core';
import fc from 'fast-check';

/**
 * Rules as plain data, so that one tree can be written in several spellings. In a rule, `@` stands before the name of
 * a sibling, `/` before a name from the top, and `#` for a digit that changes with each request. `<…>` is code.
 */
export interface Branch {
  readonly key: string;
  readonly rules: readonly string[];
  /** The rules of its items, if it is a list. */
  readonly items?: Omit<Branch, 'key'>;
  /** Its fields, if it is a map. */
  readonly fields?: readonly Branch[];
  /** If it is a union: the fields for the `type` b, while `fields` are those for a. */
  readonly otherFields?: readonly Branch[];
  readonly spelling?: Spelling;
}

export type Spelling = 'dotted' | 'children first' | 'composed' | 'forEach';

/** What one request brings to its rules, and where their code notes its calls. */
export interface Turn {
  readonly digit: number;
  readonly closureCalls: unknown[];
  readonly forEachCalls: string[];
}

/** The rules to choose from, by the kind of value. */
export interface Vocabulary {
  readonly any: readonly string[];
  readonly single: readonly string[];
  readonly list: readonly string[];
  readonly map: readonly string[];
  readonly spellings: readonly Spelling[];
  readonly hasUnions: boolean;
}

/** Trees over the keys that `input` has. */
export function ruleTree(words: Vocabulary, depth = 2): fc.Arbitrary<Branch[]> {
  const rulesOf = (own: readonly string[]) =>
    fc.array(fc.oneof(fc.constantFrom(...words.any), fc.constantFrom(...own)), { maxLength: 3 });
  const spelling = fc.constantFrom(...words.spellings);
  const listOf = (items) => fc.record({ rules: rulesOf(words.list), items, spelling });
  const keyed = (keys: string[], value) =>
    fc.tuple(fc.constantFrom(...keys), value).map(([key, rest]): Branch => ({ key, ...rest }));

  const single = fc.record({ rules: rulesOf(words.single) });
  const branches = [keyed(['n', 's'], single), keyed(['ids', 'p'], listOf(single))];
  if (depth > 0) {
    const fields = ruleTree(words, depth - 1);
    const otherFields = words.hasUnions ? fc.option(fields, { freq: 2, nil: undefined }) : fc.constant(undefined);
    const map = fc.record({ rules: rulesOf(words.map), fields, otherFields, spelling });
    branches.push(keyed(['o'], map), keyed(['rows'], listOf(map)));
  }
  return fc.uniqueArray(fc.oneof(...branches), { minLength: 1, maxLength: 4, selector: ({ key }) => key });
}

/** Inputs that mostly fit those trees. `odd` values stand in for some of the lists, and for maps if that is asked. */
export function input(odd: readonly unknown[], hasOddMaps: boolean, depth = 2): fc.Arbitrary<Record<string, unknown>> {
  const mostly = (usual, rare = odd) => fc.oneof({ arbitrary: usual, weight: 8 }, fc.constantFrom(...rare));
  const single = mostly(fc.constantFrom(1, 2, '1', '2', '3'), [undefined, null, '', 'a', 'A', 'on', true, '1,2', [1]]);
  const list = (item) => mostly(fc.array(item, { maxLength: 3 }));
  const row = depth > 0 && input(odd, hasOddMaps, depth - 1);
  const map = hasOddMaps && row ? mostly(row) : row;
  return fc
    .record({
      x: fc.constantFrom(1, 2, '1', undefined),
      type: mostly(fc.constantFrom('a', 'b'), [undefined, 'c', ['a']]),
      n: single,
      s: single,
      ids: list(single),
      p: list(single),
      ...(map && { o: map, rows: list(map) }),
    })
    .map((fields) => JSON.parse(JSON.stringify(fields)));
}

/** The rules object for a tree. A union has no dotted keys, so `Rule.forEach` chooses its fields there. */
export function rulesFor(tree: readonly Branch[], turn: Turn, spelling?: Spelling): Rules {
  const fieldsAt = (fields: readonly Branch[], map: string, scope: string | undefined): Entry[] =>
    fields.flatMap((field) => entriesAt(field, map + field.key, { map, scope }));

  function entriesAt(branch: Omit<Branch, 'key'>, name: string, place: Place): Entry[] {
    const { items, fields, otherFields } = branch;
    const own = branch.rules.map((rule) => ruleFor(rule, place, turn));
    const how = spelling ?? branch.spelling;
    const around = (children: Entry[]): Entry[] => {
      const parent: Entry[] = own.length > 0 ? [[name, own]] : [];
      return how === 'children first' ? [...children, ...parent] : [...parent, ...children];
    };
    const forEach = (choose) => Rule.forEach((value, attribute) => turn.forEachCalls.push(attribute) && choose(value));

    if (items) {
      const below = entriesAt(items, `${name}.*`, place);
      const item = below.find(([key]) => key === `${name}.*`)?.[1] ?? [];
      const others = below.filter(([key]) => key !== `${name}.*`);
      if (how === 'composed') return [[name, [...own, Rule.list(item)]], ...others];
      if (how !== 'forEach' || items.fields) return around(below);
      return around([[`${name}.*`, [forEach((value) => (value === 2 ? 'integer' : item))]]]);
    }
    if (!fields) return [[name, own]];

    const map = `${name}.`;
    const setOf = (set: readonly Branch[], scope: string | undefined) =>
      Object.fromEntries(fieldsAt(set, map, scope).map(([key, rules]) => [key.slice(map.length), rules]));
    if (how === 'composed') {
      const a = setOf(fields, map);
      return [[name, [...own, otherFields ? Rule.union('type', { a, b: setOf(otherFields, map) }) : Rule.object(a)]]];
    }
    if (how !== 'forEach' && !otherFields) return around(fieldsAt(fields, map, place.scope));
    const choose = (value) => {
      if (!otherFields) return setOf(fields, place.scope);
      const chosen = value?.type === 'a' ? fields : value?.type === 'b' ? otherFields : [];
      return { type: 'required|in:a,b', ...setOf(chosen, place.scope) };
    };
    return [[name, [...own, forEach(choose)]]];
  }

  return Object.fromEntries(fieldsAt(tree, '', undefined)) as Rules;
}

type Entry = [name: string, rules: unknown[]];

/** The whole names, with a final dot, of the map that holds a field and of the nearest `Rule.object` around it. */
interface Place {
  readonly map: string;
  readonly scope: string | undefined;
}

function ruleFor(written: string, { map, scope }: Place, turn: Turn): unknown {
  const rule = written
    .replaceAll('/', scope ? '/' : '')
    .replaceAll('@', map.slice(scope?.length))
    .replaceAll('#', String(turn.digit));
  const note = (attribute, value) => turn.closureCalls.push([attribute, value]);
  const code = {
    '<closure>': () => (attribute, value, fail) => note(attribute, value) && value === '3' && fail('closure'),
    '<implicit>': () => ({ implicit: true, validate: note }),
    '<reads all>': () => (attribute, _value, _fail, validator) => note(attribute, JSON.stringify(validator.getData())),
    '<when>': () => Rule.when((data) => data.x === 1, 'exclude', 'nullable'),
    '<any of>': () => Rule.anyOf(['boolean', 'array']),
    '<default row>': () => Rule.default({ type: 'a', n: 1 }),
    '<default function>': () => Rule.default(() => turn.digit),
    '<changing rule>': () => ['exclude', 'required', 'to_upper', 'integer'][turn.digit % 4],
  }[rule];
  return code ? code() : rule;
}
