import { ValidationException, type Validator, type ValidatorFactory } from '@formrequest/core';
import type { Form } from './forms.js';
import { deepFreeze } from './values.js';

/** The errors or else the output for one input, as text, in which the order of keys counts too. */
export function answer(
  factory: ValidatorFactory,
  { rules, options }: Pick<Form, 'rules' | 'options'>,
  input: unknown,
): string {
  const validator = factory.make(deepFreeze(input), rules);
  for (const option of options) validator[option]();
  const result = validator.passes()
    ? { output: validator.validated(), typed: typedOf(validator) }
    : { issues: validator.issues() };
  return JSON.stringify(result, (_, value) => (value === undefined ? '(undefined)' : value));
}

function typedOf(validator: Validator): unknown {
  try {
    return validator.typed();
  } catch (error) {
    if (error instanceof ValidationException) return error.errors();
    throw error;
  }
}
