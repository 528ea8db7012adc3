import {
  AuthorizationException,
  FormRequest,
  ValidationException,
  Validator,
  ValidatorFactory,
} from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { NAVIGATION } from './browser-headers.js';
import { frameworks } from './frameworks.js';

class Speaking extends FormRequest {
  factory = new ValidatorFactory({
    translations: {
      de: { upload_too_large: ':attribute ist zu groß.', unauthorized: 'Verboten.', 'summary.one': ':message (+1)' },
    },
  });
  locale = async () => this.preferredLocale();
  authorize = () => Promise.reject(new Error('Only the answering hooks may run'));
}

class Enveloping extends Speaking {
  failedValidation = (validator: Validator) => ({
    status: 400,
    body: { problems: validator.issues().map(({ field, message }) => `${field}: ${message}`) },
  });
  failedAuthorization = async () => ({ status: 404, body: { problems: [] } });
}

const rejecting = (error: unknown) => () => Promise.reject(error);
const expired = ValidationException.withMessages({ code: 'Expired.' });
const tooLarge = { story: 'x'.repeat(2 ** 20 + 1) };

describe.each(frameworks)("errorHandler()'s options on $name", ({ serve, adapter }) => {
  it.each([
    ['withMessages()', expired, 400, ['code: Expired.']],
    ['a validator', new ValidationException(Validator.make({}, { a: 'required' })), 400, ['a: A is required.']],
    ['a denial', new AuthorizationException('Not yours.'), 404, []],
  ])("request shapes a handler's exception from %s", async (_name, exception, status, problems) => {
    const site = await serve({ guard: {}, handler: rejecting(exception), errorHandler: { request: Enveloping } });
    await site.client.post('/submit').expect(status, { problems });
    expect(site.errors).toEqual([]);
  });

  it("request shapes an upload parser's error, in the client's language", async () => {
    const { client } = await serve({ layers: ['multipart'], errorHandler: { request: async () => new Enveloping() } });
    const response = await client.post('/submit').set('Accept-Language', 'de').field(tooLarge).expect(400);
    expect(response.body).toEqual({ problems: ['story: story ist zu groß.'] });
  });

  it.each([
    [ValidationException.withMessages({ a: 'Nein.', b: 'Nein.' }), 'Nein. (+1)'],
    [new AuthorizationException(), 'Verboten.'],
    [new AuthorizationException('Mine.'), 'Mine.'],
  ])('hooks that return nothing leave the default answer, in the language (%#)', async (exception, message) => {
    const { client } = await serve({ handler: rejecting(exception), errorHandler: { request: Speaking } });
    const { status, body } = await client.post('/submit').set('Accept-Language', 'de');
    expect([status, body.message]).toEqual([exception.status, message]);
  });

  it("a redirect keeps the settings of the route's class", async () => {
    class Coupon extends FormRequest {
      redirect = '/cart';
      errorBag = 'coupon';
      dontFlash = ['answer'];
    }
    const { client } = await serve({
      guard: Coupon,
      layers: ['cookie session', 'flash', 'parser'],
      handler: rejecting(expired),
      errorHandler: { request: Speaking },
    });
    await client.post('/submit').set(NAVIGATION).send({ code: 'X', answer: 'y' }).expect('Location', '/cart');
    const { body } = await client.get('/cart?bag=coupon&old=code&old=answer').set(NAVIGATION);
    expect(body).toEqual({ errors: { code: ['Expired.'] }, old: { code: 'X' } });
  });

  it("request's expectsJson() decides where the route's class has none", async () => {
    const request = () => Object.assign(new Speaking(), { expectsJson: () => true });
    const app = { guard: {}, handler: rejecting(expired), errorHandler: { request } };
    const { client } = await serve({ ...app, layers: ['cookie session'] });
    await client.post('/submit').set(NAVIGATION).expect(422);
  });

  it.each([new Error('Down'), undefined])('a hook that rejects with %s reaches the framework', async (reason) => {
    const request = () => Object.assign(new Speaking(), { failedValidation: rejecting(reason) });
    const site = await serve({ handler: rejecting(expired), errorHandler: { request } });
    await site.client.post('/submit').expect(500);
    expect(String(site.errors)).toMatch(reason ? /Down/ : /threw undefined/);
  });

  it.each([
    ['broken JSON', {}, '{"title":', 400],
    ['a body over the limit', { 'Content-Type': 'application/x-www-form-urlencoded' }, `a=${'x'.repeat(2 ** 20)}`, 413],
    ['an unknown encoding', { 'Content-Encoding': 'unknown' }, '{}', 415],
    ['broken gzip', { 'Content-Encoding': 'gzip' }, '{"title":1}', 400],
  ])('bodyErrors answers %s with JSON', async (_name, headers, text, status) => {
    const site = await serve({ errorHandler: { bodyErrors: true } });
    const { body } = await site.client.post('/submit').type('json').set(headers).send(text).expect(status);
    expect([body, site.errors]).toEqual([{ message: expect.stringMatching(/^.{5,200}$/) }, []]);
  });

  it("without bodyErrors, broken JSON is the framework's", async () => {
    const site = await serve({ errorHandler: { request: Enveloping } });
    await site.client.post('/submit').type('json').send('{').expect(400);
    expect(site.errors).toHaveLength(1);
  });

  it.each([new SyntaxError('Mine'), Object.assign(new Error('Mine'), { status: 400 })])(
    "the app's own %o is passed on",
    async (error) => {
      const site = await serve({ handler: rejecting(error), errorHandler: { request: Enveloping, bodyErrors: true } });
      await site.client.post('/submit');
      expect(site.errors).toEqual([error]);
    },
  );

  it('an instance as request throws when it is mounted', () => {
    expect(() => adapter.errorHandler({ request: new Speaking() as never })).toThrow(
      "errorHandler()'s request must be",
    );
  });
});
