import { FormRequest, Password, Rule, ValidationException } from '@formrequest/core';
import { validate } from '@formrequest/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa from 'koa';
import koaSession from 'koa-session';
import supertest from 'supertest';
import { describe, expect, it } from 'vitest';
import { NAVIGATION } from './browser-headers.js';
import { type App, frameworks } from './frameworks.js';

const secret = [Password.min(3), 'confirmed'];
const chosen = Rule.when(() => true, secret);
const inJson = ['from_json', Rule.object({ word: secret })];
const JSON_TEXT = '{"word":"hunter2"}';
const form = { name: 'Ada', word: 'hunter2', word_confirmation: 'hunter2' };
const LOST = 'No. The rest of what you entered was not kept. Please check every field.';

class SignUp extends FormRequest {
  rules() {
    return { name: 'required', word: secret };
  }
}

const signUpWith = (members: object) => () => Object.assign(new SignUp(), members);

function refuse(): never {
  throw ValidationException.withMessages({ name: 'No.' });
}

describe.each(frameworks)('a password under any name, on $name', ({ serve }) => {
  /** What the session holds after each of three failures. */
  async function flashed(app: App, fields: object = form) {
    const layers = ['cookie session', 'parser'] as const;
    const { client } = await serve({ layers, errorHandler: true, page: ({ session }) => session.formrequest, ...app });
    const results = [];
    for (let use = 0; use < 3; use++) {
      await client.post('/submit/7').set(NAVIGATION).type('form').send(fields).expect(303);
      results.push((await client.get('/form')).body);
    }
    expect(results.slice(1)).toEqual([results[0], results[0]]);
    return results[0];
  }

  it.each([
    ['a field', { word: secret }, { word: 'hunter2', word_confirmation: 'hunter2' }],
    ['another confirmation', { word: [Password.min(3), 'confirmed:again'] }, { word: 'hunter2', again: 'hunter2' }],
    ['a twin', { word: [Password.min(3)], again: 'same:word' }, { word: 'hunter2', again: 'hunter2' }],
    ['a row', { users: Rule.list(Rule.object({ word: secret })) }, { 'users[2][word]': 'hunter2' }],
    ['a list of one', { 'words.*': secret }, { words: 'hunter2' }],
    ['a dotted name', { 'user.word': secret }, { 'user.word': 'hunter2', 'user.word_confirmation': 'hunter2' }],
    ['a name with a dot', { 'user\\.word': secret }, { 'user.word': 'hunter2' }],
    ['a condition', { word: Rule.when(() => true, secret) }, { word: 'hunter2' }],
    ['another variant', { by: Rule.union('t', { a: {}, b: { word: secret } }) }, { 'by[word]': 'hunter2' }],
    ['an alternative', { word: Rule.anyOf(['uuid', secret]) }, { word: 'hunter2' }],
    ['an excluded field', { word: ['exclude', ...secret] }, { word: 'hunter2' }],
    ['another source', { word: ['from:body,typed', ...secret] }, { typed: 'hunter2' }],
    ['a condition in another variant', { by: Rule.union('t', { a: { word: chosen } }) }, { 'by[word]': 'hunter2' }],
    ['a condition in an alternative', { by: Rule.anyOf([{ n: 'required', word: chosen }]) }, { 'by[word]': 'hunter2' }],
    ['the twin of a condition', { word: chosen, again: 'same:word' }, { word: 'hunter2', again: 'hunter2' }],
    ['JSON text', { user: inJson }, { user: JSON_TEXT }],
    ['JSON text in Rule.lazy()', { by: Rule.lazy(() => Rule.object({ user: inJson })) }, { 'by[user]': JSON_TEXT }],
    ['Rule.lazy() in JSON text', { user: ['from_json', Rule.lazy(() => inJson[1])] }, { user: JSON_TEXT }],
    ['current_password', { word: 'exclude|current_password' }, { word: 'hunter2' }],
  ])('is not flashed from %s', async (_, rules, fields) => {
    const { old } = await flashed({ guard: { name: 'integer', ...rules } }, { name: 'Ada', ...fields });
    expect(old.name).toBe('Ada');
    expect(JSON.stringify(old)).not.toContain('hunter2');
  });

  it.each<[string, App]>([
    ['prepareForValidation()', { guard: signUpWith({ prepareForValidation: refuse }) }],
    ['authorize()', { guard: signUpWith({ authorize: refuse }) }],
    ['withValidator()', { guard: signUpWith({ withValidator: refuse }) }],
    ['an earlier class', { guard: [{ name: 'integer' }, SignUp] }],
    ['a later class', { guard: [SignUp, { name: 'integer' }] }],
    ['earlier rules than its own', { guard: [{ name: 'integer' }, { word: secret }] }],
    ['the handler', { guard: SignUp, handler: refuse }],
  ])('is not flashed where %s fails', async (_, app) => {
    expect((await flashed(app)).old).toEqual({ name: 'Ada' });
  });

  it('is not flashed by a later class whose rules read a route model', async () => {
    class Update extends FormRequest {
      account = this.routeModel('id', (id) => ({ id }));
      rules() {
        return { id: `in:${this.account().id}`, word: secret };
      }
    }
    expect((await flashed({ guard: [{ name: 'integer' }, Update] })).old).toEqual({ name: 'Ada' });
  });

  it('takes all input with it, and says so, where the rules cannot be asked for', async () => {
    let asked = 0;
    const denying = signUpWith({ authorize: () => false, rules: () => ({ n: `min:${asked++}` }) });
    for (const guard of [signUpWith({ rules: refuse }), [signUpWith({ passedValidation: refuse }), denying]]) {
      expect(await flashed({ guard })).toEqual({
        version: 1,
        page: expect.any(String),
        errors: { default: { name: [LOST] } },
        old: {},
      });
    }
    expect(asked).toBe(0);
  });

  it('leaves dotted names to be shown again, but for those of dontFlash', async () => {
    const guard = signUpWith({ dontFlash: ['card'], prepareForValidation: refuse });
    const { old } = await flashed({ guard }, { 'address.city': 'Oslo', 'card.holder': 'Ada' });
    expect(old).toEqual({ address: { city: 'Oslo' } });
  });
});

it('asks the route that would run on Koa, and no other that fits the address', async () => {
  const app = new Koa({ keys: ['a secret for tests'] });
  const router = new Router()
    .use(validate({ name: 'integer' }))
    .post('/users/new', validate(SignUp))
    .post('/users/:id', validate(signUpWith({ authorize: () => false })));
  app.use(koaSession({}, app)).use(bodyParser()).use(router.routes());
  app.use((ctx) => Object.assign(ctx, { body: ctx.session.formrequest.old }));
  const client = supertest.agent(app.callback());
  await client.post('/users/new').set(NAVIGATION).type('form').send(form).expect(303);
  await client.get('/form').expect(200, { name: 'Ada' });
});
