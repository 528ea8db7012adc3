import type { RuleDefinition } from './definition.js';

const FORM_VALUES: ReadonlyMap<unknown, boolean> = new Map([
  ['true', true],
  ['on', true],
  ['false', false],
  ['off', false],
]);

function isBoolean(value: unknown): boolean {
  return typeof value === 'boolean' || value === 1 || value === 0 || value === '1' || value === '0';
}

/** The rule for true or false. */
export const booleanRule: RuleDefinition = {
  name: 'boolean',
  aliases: ['bool'],
  build(parameters) {
    const isStrict = parameters.options('strict').has('strict');
    return {
      check: isStrict ? (value) => typeof value === 'boolean' : isBoolean,
      easy: { boolean: {} },
      cast: (value) => value === true || value === 1 || value === '1',
      fromForm: isStrict
        ? undefined
        : (value) => (typeof value === 'string' ? (FORM_VALUES.get(value.toLowerCase()) ?? value) : value),
      isCheckbox: !isStrict,
      schema: { type: 'boolean' },
    };
  },
};
