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
  const ignore = function () {
    return this;
  };
  const response = { status: ignore, set: ignore, setHeader: ignore, json: ignore, end: ignore, headersSent: false };

  return (body) =>
    new Promise((resolve, reject) => {
      const req = {
        method: 'POST',
        url: '/',
        originalUrl: '/',
        headers,
        query: {},
        params: {},
        body,
        readableEnded: true,
      };
      response.resolve = resolve;
      middleware(req, response, (error) =>
        error ? reject(error) : resolve({ output: BenchRequest.from(req).validated() }),
      );
    });
}

export const trims = true;
