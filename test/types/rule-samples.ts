import { ValidatorFactory } from '@formrequest/core';
import { builtInRules } from '../../packages/core/src/rules/built-in.js';

/** Parameters for the rules whose names match. The first match counts, and `other` is a second field. */
const PARAMETERS: readonly (readonly [name: RegExp, ...parameters: string[]])[] = [
  [/_(if|unless)$/, 'other,1'],
  [/_(with|without|if)(_|$)|^(same|different|prohibits|in_array)$/, 'other'],
  [/^[gl]te?$/, '1', 'other'],
  [/^(between|digits_between)$/, '1,2'],
  [/^(min|max|size|digits|m.._digits|multiple_of)$/, '1', '2'],
  [/^default$/, '1'],
  [/^from$/, 'query'],
  [/^date$/, '', 'iso'],
  [/^decimal$/, '0,1'],
  [/^(in|not_in|enum)$/, 'a,b', '0,1,a', '1.5,'],
  [/_keys$|contain|s?_with$/, 'a', '0,1'],
  [/^(after|before|date_equals)/, '2030-01-01'],
  [/^date_format$/, 'Y-m-d', 'Y', 'Y-m-d,Y'],
  [/regex$/, '/^(a|1)/'],
  [/^(mimes|extensions)$/, 'png'],
  [/^mimetypes$/, 'image/png'],
  [/^encoding$/, 'UTF-8'],
  [/^(exists|unique)$/, 'users,id'],
  [/^can$/, 'required'],
  [/^(integer|numeric|boolean)$/, '', 'strict'],
  [/^array$/, '', 'a,b', '0,1'],
];

/** The name and aliases of every built-in rule. */
export const RULE_NAMES = builtInRules.flatMap((rule) => ('name' in rule ? [rule.name, ...(rule.aliases ?? [])] : []));

/** Every built-in rule as it could be written. */
export const RULE_SAMPLES = RULE_NAMES.flatMap((name) => {
  const [, ...parameters] =
    PARAMETERS.find(([pattern]) => !/^(doesnt_)?(start|end)/.test(name) && pattern.test(name)) ??
    (name.endsWith('_with') ? [name, 'a,1'] : [name, '']);
  return parameters.map((each) => (each ? `${name}:${each}` : name));
});

/** JSON values, among which each rule finds some that pass. */
export const JSON_SAMPLES: readonly unknown[] = [
  ...[null, true, false, 0, 1, 2, 10, 1.5, -3, 2029, 20290101, 20310101],
  ...[
    '',
    '   ',
    'a',
    'b',
    'A',
    'ab',
    'abc',
    'a1!B',
    '😀',
    '0',
    '1',
    '10',
    '1.5',
    '+1',
    '2029',
    'yes',
    'no',
    'on',
    'off',
  ],
  ...[
    '2029-01-01',
    '2030-01-01',
    '2031-01-01T10:00:00Z',
    'UTC',
    'ada@example.com',
    'https://example.com',
    'YWJj',
    '#fff',
  ],
  ...['192.0.2.1', '::1', '00:00:5e:00:53:01', '01ARZ3NDEKTSV4RRFFQ69G5FAV', '9b2c7c1e-5d0a-4c3b-8f4e-2a1d6e7f8a90'],
  ...[[], ['a'], ['a', 'b', 'c'], [1, 0], {}, { a: 1 }, { a: 'a', c: 'b' }, { 0: 'a' }],
];

/** A factory whose services are stand-ins, so that no rule reaches a network. */
export const factory = new ValidatorFactory({
  dns: { resolve: async () => ['192.0.2.1'] },
  breachedPasswords: { count: async () => 0 },
  currentPassword: () => true,
  gate: () => true,
  presence: { exists: async ({ values }) => values.map((value) => value === 'a') },
});
