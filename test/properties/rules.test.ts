import { inspect } from 'node:util';
import { type FieldRules, type RuleDefinition, ValidationException, ValidatorFactory } from '@formrequest/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { builtInRules } from '../../packages/core/src/rules/built-in.js';
import { answer } from './answer.js';
import { runs, timeout } from './runs.js';
import { deepFreeze, EDGE_VALUES, jsonValue, NON_JSON_VALUES } from './values.js';

const factory = new ValidatorFactory({
  timezone: 'Europe/Berlin',
  dns: { resolve: async () => [] },
  breachedPasswords: { count: async () => 0 },
  presence: { exists: ({ values }) => values.map((_, index) => index % 2 === 0) },
  currentPassword: () => false,
  gate: () => true,
});

/** Each rule is tried with all of these that it takes, so a new rule is covered as soon as it is listed. */
const PARAMETERS = [
  '',
  ':2',
  ':0.1',
  ':1,3',
  ':o',
  ':o,a,1,true,null',
  ':l.*',
  ':strict',
  ':ignore_case',
  ':ascii',
  ':/^a+$/u',
  ':Y-m-d H:i',
  ':tomorrow',
  ':users,id',
  ':png',
  ':image/png',
  ':min_width=1',
  ':utf-8',
  ':rfc,dns,spoof',
  ':filter',
  ':query',
  ':filter_unicode',
];

function formsOf(name: string): FieldRules[] {
  return PARAMETERS.map((parameters) => name + parameters).filter((rule) => {
    try {
      return Boolean(factory.make({}, { 'l.*': rule }).availableErrors());
    } catch {
      return false;
    }
  });
}

/** Runs a rule in every position, with messages that repeat the values, and asks for the cast output. */
async function exercise(name: string, rule: FieldRules, kind: string, x: unknown, o: unknown): Promise<void> {
  const validator = await factory
    .make(deepFreeze({ x, o, l: [x, o, x] }), { x: [rule], 'l.*': [kind, rule] } as never, {
      [name]: ':input :other :value :values',
    })
    .setUser({})
    .run();
  try {
    validator.typed();
  } catch (error) {
    if (!(error instanceof ValidationException)) throw error;
  }
}

const definitions = builtInRules.filter((entry) => 'build' in entry);
// `from` needs a request.
const names = definitions.map(({ name }) => name).filter((name) => name !== 'from');

it.each(names)('%s neither throws nor changes the input, whatever the value', { timeout }, async (name) => {
  const forms = formsOf(name);
  expect(forms).not.toEqual([]);
  const beside = fc.constantFrom('nullable', 'numeric', 'array');
  const value = fc.oneof({ arbitrary: jsonValue, weight: 2 }, fc.constantFrom(...NON_JSON_VALUES));
  const property = fc.asyncProperty(fc.constantFrom(...forms), beside, value, value, (rule, kind, x, o) =>
    exercise(name, rule, kind, x, o),
  );
  await fc.assert(property, runs(150));
});

/** Whether a rule names values that generated code passes without asking it. */
function hasEasyValues(definition: RuleDefinition): boolean {
  let isEasy = false;
  const spy = new ValidatorFactory().define({
    ...definition,
    build(parameters, field) {
      const rule = definition.build(parameters, field);
      isEasy ||= rule.easy !== undefined;
      return rule;
    },
  });
  for (const rule of formsOf(definition.name)) spy.make({}, { x: rule }).availableErrors();
  return isEasy;
}

it.each(definitions.filter(hasEasyValues))(
  '$name has no easy value that its check refuses',
  { timeout },
  ({ name }) => {
    // A guard is written for one type, which the rule beside it picks.
    const besides = [{ x: '' }, { x: 'numeric' }, { x: 'boolean' }, { x: 'array', 'x.*': '' }];
    for (const rule of formsOf(name)) {
      for (const beside of besides) {
        const form = { rules: { ...beside, x: `${beside.x}|${rule}` }, options: [] };
        const warm = new ValidatorFactory();
        answer(warm, form, {});
        // A key that objects inherit keeps code from being generated.
        const walked = { rules: { ...form.rules, toString: '' }, options: [] };
        for (const x of EDGE_VALUES) {
          expect(answer(warm, form, { x, o: 1 }), `${form.rules.x} on ${inspect(x)}`).toBe(
            answer(warm, walked, { x, o: 1 }),
          );
        }
      }
    }
  },
);
