import fc from 'fast-check';

const KEYS = ['a', 'b', 'a.a', 'a.b', 'a.0', 'a.*', 'a.*.a', 'a.*.b', 'a.*.*', 'a.a.b', 'b.*', 'b.a'];
const PRESENCE = ['', '', 'required', 'nullable', 'present|nullable', 'filled', 'sometimes|required', 'exclude_with:b'];
const CONTAINERS = ['', 'array', 'array', 'list', 'array:a,b', 'array|max:2', 'list|min:1'];
const SINGLES = [
  '',
  'string',
  'string|between:2,3',
  'integer',
  'integer|min:1',
  'boolean',
  'in:a,1',
  'integer|digits:1',
];

/** Sets of nested rules, as pipe strings. */
export const ruleSets: fc.Arbitrary<Record<string, string>> = fc
  .uniqueArray(fc.constantFrom(...KEYS), { minLength: 1, maxLength: 4 })
  .chain((keys) => {
    const rulesFor = (key: string): fc.Arbitrary<string> => {
      const types = keys.some((other) => isParent(key, other)) ? CONTAINERS : [...SINGLES, ...SINGLES, ...CONTAINERS];
      return fc
        .tuple(fc.constantFrom(...PRESENCE), fc.constantFrom(...types))
        .map((parts) => parts.filter(Boolean).join('|'));
    };
    return fc.record(Object.fromEntries(keys.map((key) => [key, rulesFor(key)])));
  });

function isParent(key: string, other: string): boolean {
  const [segments = [], others = []] = [key, other].map((each) => each.split('.'));
  const overlaps = (segment: string, index: number): boolean =>
    [segment, '*'].includes(others[index] as string) || segment === '*';
  return segments.length < others.length && segments.every(overlaps);
}

function valueOfDepth(depth: number): fc.Arbitrary<unknown> {
  const single = fc.constantFrom(null, '', 'a', 'abc', '1', 0, 1, 2, true);
  if (depth === 0) return single;
  const child = valueOfDepth(depth - 1);
  return fc.oneof(single, fc.array(child, { maxLength: 3 }), fc.dictionary(fc.constantFrom('a', 'b', 'c'), child));
}

/** Small inputs with the keys that those rules name. */
export const inputs: fc.Arbitrary<Record<string, unknown>> = fc.dictionary(
  fc.constantFrom('a', 'b', 'c'),
  valueOfDepth(2),
);
