import Validator from 'validatorjs';
import { rules } from '../workloads.mjs';
import { copies } from './copies.mjs';

// It has no `nullable`, and skips null by itself.
const dialect = (schema) => ({ ...rules[schema](), ...(schema === 'signup' && { website: 'url' }) });

export function create(schema) {
  const ruleSet = dialect(schema);
  return (input) => {
    const validator = new Validator(input, ruleSet);
    return validator.passes() ? { output: copies[schema](input) } : { errors: validator.errors.all() };
  };
}
