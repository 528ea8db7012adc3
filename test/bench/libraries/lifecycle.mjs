// The whole of `validate()` as Express would call it: clean-up, hooks, rules, `from()` and `validated()`.
import { FormRequest, validate } from '../../../dist/express/index.js';
import { rules } from '../workloads.mjs';

const headers = { accept: 'application/json', 'content-type': 'application/json', 'content-length': '200' };

export function create(schema) {
  const rulesOf = rules[schema];
  class BenchRequest extends FormRequest {
    rules() {
      return rulesOf();
    }

    failedValidation(validator) {
      this.res.resolve({ errors: validator.errors().toJSON() });
      return { status: 422, body: {} };
    }
  }
  const middleware = validate(BenchRequest);
  const response = { status: () => response, type: () => response, send: () => response, headersSent: false };

  // A request that waits for nothing is through when the middleware returns, and then needs no promise of ours either.
  return (body) => {
    const req = { method: 'POST', url: '/', headers, query: {}, params: {}, body, readableEnded: true };
    let result;
    response.resolve = (outcome) => {
      result = outcome;
    };
    middleware(req, response, (error) => {
      if (error) throw error;
      response.resolve({ output: BenchRequest.from(req).validated() });
    });
    return result ?? new Promise((resolve) => Object.assign(response, { resolve }));
  };
}

export const trims = true;
