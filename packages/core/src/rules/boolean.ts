import type { RuleDefinition } from './definition.js';
import { namedRule } from './named-rule.js';

/** The boolean that a form's word stands for, in any letter case. Anything else stays as it is. */
export function booleanFromForm(value: unknown): unknown {
  const word = typeof value === 'string' && value.toLowerCase();
  if (word === 'true' || word === 'on') return true;
  return word === 'false' || word === 'off' ? false : value;
}

function isBoolean(value: unknown): boolean {
  return typeof value === 'boolean' || value === 1 || value === 0 || value === '1' || value === '0';
}

/** The rule for true or false. */
export const booleanRule: RuleDefinition = namedRule('boolean', { aliases: ['bool'] }, (parameters) => {
  const isStrict = parameters.options('strict').has('strict');
  return {
    check: isStrict ? (value) => typeof value === 'boolean' : isBoolean,
    easy: { boolean: {} },
    cast: (value) => value === true || value === 1 || value === '1',
    fromForm: isStrict ? undefined : booleanFromForm,
    isCheckbox: !isStrict,
    schema: { type: 'boolean' },
  };
});
