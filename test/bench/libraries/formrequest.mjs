import { Validator } from '../../../dist/core/index.js';
import { rules } from '../workloads.mjs';

export function create(schema) {
  const rulesOf = rules[schema];
  return (input) => {
    const validator = Validator.make(input, rulesOf());
    return validator.passes() ? { output: validator.validated() } : { errors: validator.errors().toJSON() };
  };
}
