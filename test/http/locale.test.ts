import { FormRequest, ValidationException, Validator, ValidatorFactory } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { jsonFrameworks } from './json-frameworks.js';

class Negotiating extends FormRequest {
  factory = new ValidatorFactory({
    translations: {
      de: { required: ':attribute fehlt.', unauthorized: 'Verboten.', 'summary.one': ':message (und einer mehr)' },
      'pt-BR': { required: 'Falta :attribute.' },
    },
  });
  locale = () => this.preferredLocale();
  authorize = () => !this.has('deny');
  rules = () => ({ title: 'required' });
}

describe.each(jsonFrameworks)('the language of a request on $name', ({ serve }) => {
  it('follows Accept-Language, for that request alone', async () => {
    const { client } = await serve({ guard: Negotiating });
    const messageFor = async (wish?: string): Promise<string> =>
      (await client.post('/submit').set(wish ? { 'Accept-Language': wish } : {})).body.message;
    const english = await messageFor();
    const wishes = ['de-AT', 'ja, pt;q=0.9, de;q=0.8', 'en-GB, de;q=0.5', 'ja, *;q=0.1', 'de;q=0', ';;,=', '__proto__'];
    expect(await Promise.all(wishes.map(messageFor))).toEqual([
      'title fehlt.',
      'Falta title.',
      ...Array(5).fill(english),
    ]);
    expect(english).toMatch(/required/);
  });

  it.each([
    ['zh-Hans-CN', 'zh-CN'],
    ['zh-Hans', 'zh-CN'],
    ['zh-SG', 'zh-CN'],
    ['zh', 'zh-CN'],
    ['zh-Hant-TW', 'zh_TW'],
    ['zh-HK, zh;q=0.9', 'zh_TW'],
    ['zh-Hant-CN', 'zh_TW'],
    ['pt-PT, en;q=0.5', 'pt-BR'],
    ['de-CH-1996', 'de'],
    ['de-Latn-AT', 'de-AT'],
    ['sr-Cyrl, de;q=0.5', 'de'],
    ['de-CH, de;q=0', 'none'],
    ['x-!, de-a-b-c-;q=0.5', 'de'],
  ])('finds for %s the catalogue %s', async (wish, locale) => {
    const translations = Object.fromEntries(
      ['zh-CN', 'zh_TW', 'pt-BR', 'de-AT', 'de', 'sr-Latn'].map((tag) => [tag, {}]),
    );
    const { client } = await serve({
      guard: class extends FormRequest {
        factory = new ValidatorFactory({ translations });
      },
      handler: ({ owner }) => [FormRequest.from(owner).preferredLocale() ?? 'none'],
    });
    await client.post('/submit').set('Accept-Language', wish).expect([locale]);
  });

  const twoErrors = (): ValidationException => ValidationException.withMessages({ a: 'Nein.', b: 'Nein.' });

  it.each([
    ['withMessages() counts in it', twoErrors(), 'Nein. (und einer mehr)'],
    ["the app's own message stays", Object.assign(twoErrors(), { message: 'Mine.' }), 'Mine.'],
    [
      'another validator keeps its own',
      new ValidationException(Validator.make({}, { a: 'required', b: 'required' })),
      'A is required. (and 1 more error)',
    ],
  ])('words what a handler throws so that %s', async (_behaviour, exception, message) => {
    const { client } = await serve({
      guard: Negotiating,
      errorHandler: true,
      handler: () => Promise.reject(exception),
    });
    const { body } = await client.post('/submit?title=Hi').set('Accept-Language', 'de').expect(422);
    expect(body.message).toBe(message);
  });

  it('applies to a denial too', async () => {
    const { client } = await serve({ guard: Negotiating });
    await client.post('/submit?deny=1').set('Accept-Language', 'de').expect(403, { message: 'Verboten.' });
  });
});
