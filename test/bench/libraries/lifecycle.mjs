// The whole of `validate()` as Express would call it: clean-up, hooks, rules, `from()` and `validated()`.
import { FormRequest, validate } from '../../../dist/express/index.js';
import { rules } from '../workloads.mjs';

const headers = { accept: 'application/json', 'content-type': 'application/json', 'content-length': '200' };

class Response {
  headersSent = false;
  result = undefined;

  end(result) {
    this.result = result;
    this.headersSent = true;
  }
  status() {
    return this;
  }
  type() {
    return this;
  }
  send() {}
}

export function create(schema) {
  const rulesOf = rules[schema];
  class BenchRequest extends FormRequest {
    rules() {
      return rulesOf();
    }

    failedValidation(validator) {
      this.res.end({ errors: validator.errors().toJSON() });
      return { status: 422, body: {} };
    }
  }
  const middleware = validate(BenchRequest);

  // A request that waits for nothing is through when the middleware returns, and then needs no promise of ours either.
  return (body) => {
    const req = { method: 'POST', url: '/', headers, query: {}, params: {}, body, readableEnded: true };
    const res = new Response();
    middleware(req, res, (error) => {
      if (error) throw error;
      res.end({ output: BenchRequest.from(req).validated() });
    });
    return res.result ?? new Promise((resolve) => Object.assign(res, { end: resolve }));
  };
}

export const trims = true;
