// The whole of `validate()` as Express would call it: clean-up, hooks, rules, `from()` and the output.
import { FormRequest, validate } from '../../../dist/express/index.js';
import { rules } from '../workloads.mjs';

const HEADERS = {
  json: { accept: 'application/json', 'content-type': 'application/json', 'content-length': '200' },
  form: { accept: 'application/json', 'content-type': 'application/x-www-form-urlencoded', 'content-length': '200' },
  query: { accept: 'application/json' },
};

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

export const create = (schema) => asFormRequest({ rules: rules[schema] });

/** A function that sends its input through a form request, as JSON, as a form or as a query. */
export function asFormRequest({ rules: rulesOf, messages, attributes, output, sentAs = 'json' }) {
  const headers = HEADERS[sentAs];
  class BenchRequest extends FormRequest {
    rules() {
      return rulesOf();
    }

    failedValidation(validator) {
      this.res.end({ errors: validator.errors().toJSON() });
      return { status: 422, body: {} };
    }
  }
  Object.assign(BenchRequest.prototype, messages && { messages }, attributes && { attributes });
  const middleware = validate(BenchRequest);

  // A request that waits for nothing is through when the middleware returns, and then needs no promise of ours either.
  return (input) => {
    const req =
      sentAs === 'query'
        ? { method: 'GET', url: '/?', headers, query: input, params: {} }
        : { method: 'POST', url: '/', headers, query: {}, params: {}, body: input, readableEnded: true };
    const res = new Response();
    middleware(req, res, (error) => {
      if (error) throw error;
      const request = BenchRequest.from(req);
      res.end({ output: output === 'typed' ? request.typed() : request.validated() });
    });
    return res.result ?? new Promise((resolve) => Object.assign(res, { end: resolve }));
  };
}

export const trims = true;
