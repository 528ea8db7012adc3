import { type FieldRules, Rule, ValidationException, ValidatorFactory } from '@formrequest/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { builtInRules } from '../../packages/core/src/rules/built-in.js';
import { runs, timeout } from './runs.js';
import { deepFreeze, jsonValue } from './values.js';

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
  ':filter_unicode',
];

function formsOf(name: string): FieldRules[] {
  if (name === 'any_of') return [Rule.anyOf(['integer', { a: 'required' }])];
  return PARAMETERS.map((parameters) => name + parameters).filter((rule) => {
    try {
      return Boolean(factory.make({}, { 'l.*': rule }).availableErrors());
    } catch {
      return false;
    }
  });
}

it.each(builtInRules.map(({ name }) => name))(
  '%s neither throws nor changes the input, whatever the value',
  { timeout },
  async (name) => {
    const forms = formsOf(name);
    expect(forms).not.toEqual([]);
    const beside = fc.constantFrom('nullable', 'numeric', 'array');
    const property = fc.asyncProperty(
      fc.constantFrom(...forms),
      beside,
      jsonValue,
      jsonValue,
      async (rule, kind, x, o) => {
        const data = deepFreeze({ x, o, l: [x, o, x] });
        const validator = await factory
          .make(data, { x: [rule], 'l.*': [kind, rule] } as never, { [name]: ':input :other :value :values' })
          .setUser({})
          .run();
        try {
          validator.typed();
        } catch (error) {
          if (!(error instanceof ValidationException)) throw error;
        }
      },
    );
    await fc.assert(property, runs(100));
  },
);
