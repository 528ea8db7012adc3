import {
  AuthorizationException,
  FormRequest,
  problemDetails,
  runRequest,
  ValidationException,
  Validator,
  ValidatorFactory,
} from '@formrequest/core';
import { assertInvalid } from '@formrequest/core/testing';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { frameworks } from './frameworks.js';

const errorFormat = {
  render: ({ status, kind, issues, parameter }) => ({
    status,
    body: [kind, ...(parameter ? [parameter] : issues.map(({ field, rule }) => `${field}:${rule}`))],
  }),
};

class Update extends FormRequest {
  precognitive = true;
  post = this.routeModel('id', (id) => (id === '1' ? {} : undefined));
  authorize = () => !this.has('deny');
  rules = () => ({ title: 'required' });
}

afterEach(() => Validator.configure({ errorFormat: undefined }));

describe.each(frameworks)('errorFormat on $name', ({ serve }) => {
  beforeEach(() => Validator.configure({ errorFormat }));

  it("shapes a class's refusals", async () => {
    const { client } = await serve({ guard: Update });
    await client.post('/submit/1').expect(422, ['validation', 'title:required']);
    await client.post('/submit/1?deny=1').expect(403, ['authorization']);
    await client.post('/submit/2').expect(404, ['not_found', 'id']);
    await client.post('/submit/1').type('xml').send('<a/>').expect(415, ['body']);
    const costly = { Precognition: 'true', 'Precognition-Validate-Only': 'a*b,'.repeat(40) };
    await client.post('/submit/1').set(costly).expect(400, ['precognition']);
  });

  it('shapes those of plain rules and of parsers', async () => {
    const { client } = await serve({
      guard: { title: 'required' },
      layers: ['parser', 'multipart'],
      errorHandler: true,
    });
    await client.post('/submit').expect(422, ['validation', 'title:required']);
    await client.post('/submit').set('Precognition', 'true').expect(400, ['precognition']);
    await client.post('/submit').type('json').send('{').expect(400, ['body']);
    const cut = client.post('/submit').type('multipart/form-data; boundary=x').send('--x\r\n');
    await cut.expect(422, ['validation', 'file:uploaded']);
  });

  it.each([
    [ValidationException.withMessages({ code: 'Expired.' }), 422, ['validation', 'code:custom']],
    [new ValidationException(Validator.make({}, { a: 'required' })), 422, ['validation', 'a:required']],
    [new AuthorizationException(), 403, ['authorization']],
  ])('shapes what a hook or a handler throws (%#)', async (exception, status, body) => {
    const fail = () => Promise.reject(exception);
    class Throwing extends FormRequest {
      passedValidation = fail;
    }
    for (const app of [{ guard: Throwing }, { errorHandler: true }, { errorHandler: { request: Update } }]) {
      const { client } = await serve({ ...app, handler: fail });
      await client.post('/submit').expect(status, body);
    }
  });

  it("leaves failedValidation(), redirects and Precognition's 422 as they are", async () => {
    class Own extends Update {
      failedValidation = () => (this.has('own') ? { status: 400, body: ['own'] } : undefined);
    }
    const { client } = await serve({ guard: Own, layers: ['cookie session', 'parser'] });
    await client.post('/submit/1?own=1').expect(400, ['own']);
    await client.post('/submit/1').accept('html').expect(303);
    const { body } = await client.post('/submit/1').set('Precognition', 'true').expect(422);
    expect(body.errors).toEqual({ title: ['Title is required.'] });
  });

  it("is taken from the factory of errorHandler()'s class", async () => {
    class ApiRequest extends FormRequest {
      factory = new ValidatorFactory({ errorFormat: problemDetails() });
    }
    const { client } = await serve({ guard: {}, errorHandler: { request: ApiRequest } });
    const { body, type } = await client.post('/submit').type('json').send('{').expect(400);
    expect([type, body.title, body.errors]).toEqual(['application/problem+json', 'Bad Request', undefined]);
  });

  it('gives problem details with pointers, and without parameters', async () => {
    Validator.configure({ errorFormat: problemDetails() });
    const { client } = await serve({ guard: { 'rows.*.*': 'in:secret' }, options: { messages: { in: 'No.' } } });
    const response = await client.post('/submit').send({ rows: [{ 'a/b~ #\ud800': 'x' }] });
    expect(response.type).toBe('application/problem+json');
    expect(response.body).toEqual({
      type: 'about:blank',
      title: 'Unprocessable Content',
      status: 422,
      detail: 'No.',
      errors: [{ pointer: '#/rows/0/a~1b~0%20%23%EF%BF%BD', code: 'in', detail: 'No.' }],
    });
  });
});

describe.each([
  ['the default format', undefined],
  ['problem details', problemDetails()],
])('assertInvalid() with %s', (_name, format) => {
  const rules = { title: 'required', 'tags.*': 'string' };
  const input = { tags: { 'a/b c': 1 } };
  const CLIENTS = {
    supertest: (site, body) => site.client.post('/submit').send(body),
    fetch: (site, body) =>
      fetch(`${site.url}/submit`, {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify(body),
      }),
    runRequest: (_site, body) => runRequest(rules, { input: body }),
  };

  it.each(Object.keys(CLIENTS))('reads what %s gives', async (client) => {
    Validator.configure({ errorFormat: format });
    const site = await frameworks[1].serve({ guard: rules });
    const response = await CLIENTS[client](site, input);
    const check = async (...given) => assertInvalid(response, ...given);
    await check(['title']);
    await check({ title: 'Title is required.', 'tags.a/b c': /text/ }, { only: true });
    await expect(check(['name'])).rejects.toThrow('name has no error.\nThe errors are:\n  title: Title is required.');
    await expect(check({ title: /long/ })).rejects.toThrow('title has no error that matches /long/.');
    await expect(check(['title'], { only: true })).rejects.toThrow('tags.a/b c should have no error.');
    const valid = await CLIENTS[client](site, { title: 'Hi' });
    await expect(async () => assertInvalid(valid, [])).rejects.toThrow('Expected invalid input');
  });
});

it("runs a request with another factory than its class's, and gives its issues", async () => {
  class Book extends FormRequest {
    factory = new ValidatorFactory();
    rules = () => ({ day: 'after:today' });
  }
  const factory = new ValidatorFactory({ now: () => new Date('2100-01-01') });
  const { issues } = await runRequest(Book, { input: { day: '2099-01-01' }, factory });
  expect(issues).toMatchObject([{ field: 'day', rule: 'after' }]);
});

it.each(frameworks)("keeps Vary: Precognition beside a reply's own Vary on $name", async ({ serve }) => {
  class Own extends Update {
    failedValidation = () => ({ status: 400, headers: { vary: ['Cookie, Origin', 'Accept'] } });
  }
  const { client } = await serve({ guard: Own });
  await client.post('/submit/1').expect('Vary', 'Precognition, Cookie, Origin, Accept');
});

it('throws for an errorFormat that cannot render', () => {
  expect(() => new ValidatorFactory({ errorFormat: problemDetails })).toThrow('with its parentheses');
});
