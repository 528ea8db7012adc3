import { FormRequest, Rule, runRequest, ValidationException } from '@formrequest/core';
import { validatedRoutes } from '@formrequest/core/adapter';
import { validate } from '@formrequest/express';
import express from 'express';
import supertest from 'supertest';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { frameworks } from './frameworks.js';

class ApiRequest extends FormRequest {
  failOnUnknownFields = true;
  get inputFrom() {
    return 'query';
  }
  authorize = () => this.header('x-deny') === undefined;
  rules = () => ({ unused: 'required' });
  messages = async () => ({ required: 'Give :attribute.', min: 'Too short.' });
}

describe.each(frameworks)('the options of validate() on $name', ({ serve }) => {
  it('gives plain rules settings, messages and field names', async () => {
    const options = { inputFrom: 'body', messages: { required: 'No :attribute.' }, attributes: { title: 'heading' } };
    const { client } = await serve({ guard: { title: 'required' }, options });
    await client.post('/submit?title=Hi').expect(422, { message: 'No heading.', errors: { title: ['No heading.'] } });
    await client.post('/submit').send({ title: 'Hi' }).expect(200, { title: 'Hi' });
  });

  it.each([ApiRequest, async () => new ApiRequest()])('lays them over what request names (%#)', async (request) => {
    const options = { request, inputFrom: 'body', messages: { min: 'Longer.' } };
    const { client } = await serve({ guard: { title: 'required', text: 'min:3' }, options });
    const { body } = await client.post('/submit').send({ text: 'a', other: 1 }).expect(422);
    expect(body.errors).toEqual({ title: ['Give title.'], text: ['Longer.'], other: [expect.any(String)] });
    await client.post('/submit').send({ title: 'Hi' }).expect(200, { title: 'Hi' });
    await client.post('/submit').set('x-deny', '1').send({ title: 'Hi' }).expect(403);
  });
});

describe.each(frameworks)("onFailure: 'continue' on $name", ({ serve }) => {
  class SignUp extends FormRequest {
    precognitive = true;
    dontFlash = ['note'];
    authorize = () => !this.has('deny');
    rules = () => ({ name: 'required|min:3' });
    messages = () => ({ min: 'Too short.' });
    failedValidation = () => (this.isPrecognitive() ? undefined : { status: 400 });
  }
  const app = {
    guard: SignUp,
    options: { onFailure: 'continue' },
    handler: ({ locals }) => [
      locals.errors.all(),
      locals.firstError('name'),
      ...['name', 'note', 'password'].map((key) => locals.old(key, 'none')),
    ],
  };

  it.each([[['parser']], [['cookie session', 'flash', 'parser']]])(
    'gives views errors and old() with %j',
    async (layers) => {
      const { client } = await serve({ ...app, layers });
      const post = (form) => client.post('/submit').accept('html').type('form').send(form);
      await post({ name: 'A', note: 'a', password: 'b' }).expect(200, [
        ['Too short.'],
        'Too short.',
        'A',
        'none',
        'none',
      ]);
      await post({ name: 'Ada' }).expect(200, [[], '', 'none', 'none', 'none']);
    },
  );

  it('answers every other refusal, and Precognition, as ever', async () => {
    const site = await serve(app);
    await site.client.post('/submit').send({ deny: 1 }).expect(403);
    await site.client.post('/submit').type('xml').send('<a/>').expect(415);
    await site.client.post('/submit').set('Precognition', 'true').send({}).expect(422);
    expect(site.handled).toBe(0);
  });
});

it('tells the handler the result, and keeps invalid input from it', async () => {
  const form = validate({ age: 'required|integer' }, { onFailure: 'continue' });
  const results = [];
  const app = express().get('/', form, (req, res) => res.json(results.push(form.result(req))));
  await supertest(app).get('/?age=x').expect(200);
  await supertest(app).get('/?age=3').expect(200);
  expect(results.map(({ passed, errors }) => [passed, errors.keys()])).toEqual([
    [false, ['age']],
    [true, []],
  ]);
  expect(() => results[0].request.typed()).toThrow(ValidationException);
  expect(results[1].request.typed()).toEqual({ age: 3 });
});

it('keeps the options on a middleware that a wrapper has copied', async () => {
  const middleware = validate({ title: 'required' }, { inputFrom: 'query' });
  const wrapper = Object.assign(() => {}, Object.fromEntries(Object.entries(middleware)));
  const [{ requests }] = validatedRoutes(['post'], '/', [wrapper]);
  expect((await runRequest(requests[0], { input: { title: 'Hi' } })).errors.keys()).toEqual(['title']);
});

it.each([
  [{ inputFrom: 'json' }, "Write 'body' or 'query'"],
  [{ title: 'required' }, 'has no option "title"'],
  [{ onFailure: 'next' }, "takes only 'continue'"],
  [{ messages: () => ({}) }, 'messages must be a value'],
  [{ request: {} }, 'request must be a class'],
  ['body', 'options as an object'],
])('throws for the options %o when the route is defined', (options, advice) => {
  expect(() => validate({}, options)).toThrow(advice);
});

describe('rules keyed by the parts of a request', () => {
  const schema = z.object({ title: z.string() });

  it.each([
    { body: schema, query: schema.optional() },
    { body: Rule.list('integer'), query: Rule.object({ page: 'integer' }) },
    { params: Rule.object({ id: 'required' }) },
    { headers: { token: 'required' } },
  ])('throw, as plain rules and from a class (%#)', async (rules) => {
    class Parts extends FormRequest {
      rules = () => rules;
    }
    expect(() => validate(rules)).toThrow('not parts of the request');
    await expect(runRequest(Parts)).rejects.toThrow('not parts of the request');
  });

  it.each([
    [{ body: 'required|string' }, 'Hi'],
    [{ body: z.string() }, 'Hi'],
    [{ body: Rule.string() }, 'Hi'],
    [{ body: [Rule.object({ title: 'required' })] }, { title: 'Hi' }],
    [{ body: schema, title: 'string' }, { title: 'Hi' }],
  ])('are not confused with fields of those names (%#)', async (rules, body) => {
    expect((await runRequest(rules, { input: { body } })).request.validated()).toEqual({ body });
  });
});

it("throws for another library's schema in place of the rules", () => {
  expect(() => validate(z.object({ title: z.string() }))).toThrow("validate({ title: ['required', z.string()] })");
});
