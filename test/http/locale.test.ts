import { FormRequest, ValidatorFactory } from '@formrequest/core';
import { describe, expect, test } from 'vitest';
import { frameworks } from './frameworks.js';

class Negotiating extends FormRequest {
  factory = new ValidatorFactory({
    translations: {
      de: { required: ':attribute fehlt.', unauthorized: 'Verboten.' },
      'pt-BR': { required: 'Falta :attribute.' },
    },
  });
  locale = () => this.preferredLocale();
  authorize = () => !this.has('deny');
  rules = () => ({ title: 'required' });
}

describe.each(frameworks)('the language of a request on $name', ({ serve }) => {
  test('it follows Accept-Language, for that request alone', async () => {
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

  test('a denial speaks it too', async () => {
    const { client } = await serve({ guard: Negotiating });
    await client.post('/submit?deny=1').set('Accept-Language', 'de').expect(403, { message: 'Verboten.' });
  });
});
