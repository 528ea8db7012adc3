import { FormRequest } from '@formrequest/core';
import { type Config, createValidator, client as precognition } from 'laravel-precognition';
import { describe, expect, it } from 'vitest';
import type { Handler } from './frameworks.js';
import { jsonFrameworks } from './json-frameworks.js';

class Invite extends FormRequest {
  precognitive = true;
  authorize = () => this.route('id') !== 'closed';
  prepareForValidation = () => {
    if (this.route('id') === 'gone') throw Object.assign(new Error('No such team'), { status: 404 });
  };
  rules = () => ({ team: 'required', 'users.*.name': 'required', 'users.*.email': 'required|email' });
  passedValidation = () => {
    if (this.isPrecognitive()) throw new Error('A side effect ran for a form that was not submitted');
  };
}

const valid = { team: 'Blue', users: [{ name: 'Ada', email: 'ada@example.com' }] };
const invalid = { users: [{ name: 'Ada', email: 'x' }, { email: 'y' }] };

const outcomes: Config = {
  onPrecognitionSuccess: () => 'success',
  onValidationError: ({ data }) => Object.keys(data.errors).sort(),
  onForbidden: () => 'forbidden',
  onNotFound: () => 'not found',
};

describe.each(jsonFrameworks)('Precognition on $name', ({ serve }) => {
  it.each([
    ['', valid, undefined, 'success'],
    ['', invalid, undefined, ['team', 'users.0.email', 'users.1.email', 'users.1.name']],
    ['', invalid, ['team'], ['team']],
    ['', invalid, ['users.*.email'], ['users.0.email', 'users.1.email']],
    ['', invalid, ['users.1.*'], ['users.1.email', 'users.1.name']],
    ['', invalid, ['users.0.name'], 'success'],
    ['', invalid, [], 'success'],
    ['/closed', valid, undefined, 'forbidden'],
    ['/gone', valid, undefined, 'not found'],
  ])('answers /submit%s with %j, asking about %j, with %j and runs no handler', async (path, data, only, outcome) => {
    const site = await serve({ guard: Invite });
    expect(await precognition.post(`${site.url}/submit${path}`, data, { ...outcomes, only })).toEqual(outcome);
    expect(site.handled).toBe(0);
  });

  it("lets the client's validator collect the errors of touched fields", async () => {
    const { url } = await serve({ guard: Invite });
    const validator = createValidator((client) => client.post(`${url}/submit`, invalid), {});
    await new Promise((resolve) => validator.touch('users.*.name').validate({ onFinish: () => resolve(undefined) }));
    expect(Object.keys(validator.errors())).toEqual(['users.1.name']);
  });

  it('runs the handler for the real submission, and ignores Precognition-Validate-Only', async () => {
    const site = await serve({ guard: Invite });
    await site.client
      .post('/submit')
      .set('Precognition-Validate-Only', 'team')
      .send({ ...invalid, team: 'Blue' })
      .expect(422);
    const { headers } = await site.client.post('/submit').send(valid).expect(200, valid).expect('Vary', 'Precognition');
    expect(headers.precognition).toBeUndefined();
  });

  it('has errorHandler() mark the answer to an error from outside the class', async () => {
    const handler = () => Promise.reject(Object.assign(new Error('No such team'), { status: 404 }));
    const { url } = await serve({ handler, errorHandler: true });
    expect(await precognition.post(`${url}/submit`, valid, outcomes)).toBe('not found');
  });

  it.each([
    ['an answer', ({ send }) => send(401, 'Sign in')],
    ['an error', () => Promise.reject(Object.assign(new Error('Sign in'), { status: 401 }))],
  ] satisfies [string, Handler][])('has precognition() mark %s from before validate()', async (_name, handler) => {
    const { url, client } = await serve({ handler, layers: ['precognition'] });
    expect(await precognition.post(`${url}/submit`, valid, { onUnauthorized: () => 'signed out' })).toBe('signed out');
    expect((await client.post('/submit').expect(401)).headers.precognition).toBeUndefined();
  });

  it('refuses more than 32 patterns with a * inside a name', async () => {
    const { client } = await serve({ guard: Invite });
    const ask = (count: number, pattern: string) =>
      client
        .post('/submit')
        .set({ Precognition: 'true', 'Precognition-Validate-Only': Array(count).fill(pattern).join() });
    await ask(32, 'te*m').expect(422);
    await ask(33, 'te*m')
      .expect(400, /at most 32/)
      .expect('Precognition', 'true');
    await ask(500, 'users.*.name').expect(204);
  });

  it('never redirects', async () => {
    const { client } = await serve({ guard: Invite, layers: ['cookie session'] });
    await client.post('/submit').set({ Precognition: 'true', Accept: 'text/html' }).expect(422);
  });

  it('answers 400 on a route that has not opted in, and says why', async () => {
    const site = await serve({ guard: { team: 'required' } });
    await expect(precognition.post(`${site.url}/submit`, valid)).rejects.toMatchObject({
      response: { status: 400, data: { message: expect.stringContaining('precognitive = true') } },
    });
    expect(site.handled).toBe(0);
  });
});
