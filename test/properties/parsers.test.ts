import { runRequest, ValidatorFactory } from '@formrequest/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { builtInRules } from '../../packages/core/src/rules/built-in.js';
import { runs, timeout } from './runs.js';
import { deepFreeze, jsonValue, ODD_KEYS, textOf } from './values.js';

const factory = new ValidatorFactory({ timezone: 'America/New_York', now: () => new Date('2024-03-10T06:30:00Z') });

/** These need a service, or take rules as their parameters. */
const LEFT_OUT = /^(exists|unique|can|current_password|active_url|password\.uncompromised)$/;
const names = builtInRules.flatMap((entry) => ('build' in entry && !LEFT_OUT.test(entry.name) ? entry.name : []));

const PARAMETER_PIECES = [...',":|\\*. -/01a', 'o', '1e999', '9'.repeat(20), 'null', 'strict', '='];
const PATTERN_PIECES = [
  ...'ab()[]{}|*+?^$.-\\/é😀 #',
  '(?',
  '(?:',
  '(?<n>',
  '(?i)',
  '(?<=',
  '[^',
  '[:alpha:]',
  '{2,3}',
  ...[...'AzZbdwshRKQE1kxp'].map((letter) => `\\${letter}`),
  '\\pL',
  '\\x{1F600}',
];
const DATE_PIECES = [
  ...' -+/.:,T@Z019',
  '12',
  '31',
  '60',
  '2024',
  '99999999999',
  '2024-03-10',
  '02:30',
  'feb',
  'monday',
  'next ',
  'last day of ',
  ' days',
  ' weekdays',
  ' years',
  ' ago',
  'noon',
  'pm',
  'W',
  'UTC',
  'Europe/Paris',
];

/** Wrong rules may be refused, but only when the plan is built and with the field's name. Right ones never throw. */
function refusesOrRuns(rules: Record<string, string | string[]>, data: unknown): void {
  const [name] = Object.keys(rules);
  try {
    factory.make({}, rules).availableErrors();
  } catch (error) {
    expect((error as Error).message).toContain(name === '' ? 'whole input' : `field "${name}"`);
    expect((error as Error).message).not.toMatch(
      /Cannot read|is not a function|is not iterable|call stack|Invalid (array|string|time)/,
    );
    return;
  }
  for (let use = 0; use < 2; use++) factory.make(deepFreeze(data), rules).errors().toJSON();
}

describe('nothing throws unexpectedly', { timeout }, () => {
  it('for any rule string', () => {
    const rule = fc.tuple(fc.constantFrom(...names), textOf(PARAMETER_PIECES, 5)).map((parts) => parts.join(':'));
    const rules = fc.oneof(
      fc.string(),
      fc.array(rule, { minLength: 1, maxLength: 2 }).map((list) => list.join('|')),
      rule,
    );
    fc.assert(
      fc.property(rules, jsonValue, jsonValue, (text, x, o) => refusesOrRuns({ x: text }, { x, o })),
      runs(1500),
    );
  });

  it('for any path', () => {
    const path = textOf([...ODD_KEYS, ...'...*\\ab'], 5);
    fc.assert(
      fc.property(path, path, jsonValue, (name, other, data) => {
        refusesOrRuns({ [name]: ['required', `different:${other}`, `in_array:${other}`] }, data);
        factory.make(data, {}).getValue(other);
      }),
      runs(1000),
    );
  });

  it('for any pattern', () => {
    const pattern = fc.tuple(textOf(PATTERN_PIECES, 6), textOf([...'imsxuUD'], 2));
    fc.assert(
      fc.property(pattern, textOf([...'ab\né😀']), ([body, flags], x) =>
        refusesOrRuns({ x: [`regex:/${body}/${flags}`] }, { x }),
      ),
      runs(1500),
    );
  });

  it('for any date, bound or format', () => {
    const date = textOf(DATE_PIECES, 6);
    const format = textOf([...'YymndjDlMFHGhgisuvAaeTPOpUzS!|+?*#\\ -:'], 5);
    fc.assert(
      fc.property(date, date, format, (x, o, letters) => {
        factory.make({ x, o }, { x: 'date|after:o|before:tomorrow' }).passes();
        refusesOrRuns({ x: [`before:${o}`] }, { x });
        refusesOrRuns({ x: [`date_format:${letters}`, 'after:o'] }, { x, o });
      }),
      runs(1000),
    );
  });

  it('for any bracketed names, and no prototype changes', async () => {
    const name = textOf(
      [
        'a',
        '[',
        ']',
        '[]',
        '[a]',
        '[0]',
        '[4294967294]',
        '[length]',
        '__proto__',
        '[__proto__]',
        '[constructor]',
        '[prototype]',
      ],
      5,
    );
    const input = fc.array(fc.tuple(name, jsonValue), { maxLength: 4 }).map(Object.fromEntries).map(deepFreeze);
    const inherited = (): unknown => [Object.prototype, Array.prototype].map(Reflect.ownKeys);
    const before = inherited();
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    await fc.assert(
      fc.asyncProperty(input, input, async (body, query) => {
        const { response } = await runRequest({ a: 'array', 'a.*': 'required' }, { input: body, query, headers });
        expect([undefined, 422]).toContain(response?.status);
      }),
      runs(500),
    );
    expect(inherited()).toEqual(before);
  });
});
