import { FormRequest, Password, Rule, ValidatorFactory } from '@formrequest/core';
import { de } from '@formrequest/core/locales/de';
import { describe, expect, it } from 'vitest';
import { type App, frameworks } from './frameworks.js';

describe.each(frameworks)('messages on $name', ({ serve }) => {
  /** The errors of three equal requests. */
  async function errorsOf(app: App, body: object, headers: Record<string, string> = {}) {
    const { client } = await serve(app);
    const all = [];
    for (let use = 0; use < 3; use++) all.push((await client.post('/submit').set(headers).send(body)).body.errors);
    expect(all.slice(1)).toEqual([all[0], all[0]]);
    return all[0];
  }

  it.each([
    ['string|max:1', 'ab', /1 character\b/],
    ['string|max:2', 'abc', /2 characters/],
    ['string|size:1', 'ab', /1 character\b/],
    ['digits:1', '12', /1 digit\b/],
    ['max_digits:1', '12', /1 digit\b/],
    ['decimal:1', '1.25', /1 digit\b/],
    [[Password.min(1).max(1)], 'ab', /1 character\b/],
  ])('words the count of %j', async (a, value, message) => {
    expect(await errorsOf({ guard: { a } }, { a: value })).toEqual({ a: [expect.stringMatching(message)] });
  });

  it("takes each field's form from a catalogue, also where the count is another field's", async () => {
    const pl = { max: { string: 'do :max znaku|do :max znaki|do :max znaków' } };
    const factory = new ValidatorFactory({ locale: 'pl', translations: { pl, de } });
    const guard = { a: 'string|max:1', b: 'string|max:2', c: 'string|max:5' };
    const errors = await errorsOf({ guard, options: { factory } }, { a: 'abcdef', b: 'abcdef', c: 'abcdef' });
    expect(errors).toEqual({ a: ['do 1 znaku'], b: ['do 2 znaki'], c: ['do 5 znaków'] });

    const rows = [
      { a: 'x', b: 'x' },
      { a: 'x', b: 'xy' },
    ];
    expect(await errorsOf({ guard: { 'rows.*.a': 'string|gt:rows.*.b' } }, { rows })).toEqual({
      'rows.0.a': [expect.stringMatching(/1 character\b/)],
      'rows.1.a': [expect.stringMatching(/2 characters/)],
    });
  });

  it("does not use the array rule's message for a size", async () => {
    const guard = { 'a.*': 'array|max:1', b: 'array|min:3' };
    const messages = { 'a.*.array': 'No list.', '*.array': 'No list.' };
    const factory = new ValidatorFactory({ translations: { en: { custom: messages } } });
    for (const options of [{ messages }, { factory }]) {
      expect(await errorsOf({ guard, options }, { a: [[1, 2], 5], b: [1] })).toEqual({
        b: [expect.stringMatching(/3 or more/)],
        'a.0': [expect.stringMatching(/too many/)],
        'a.1': expect.arrayContaining(['No list.']),
      });
    }
  });

  it('names the unexpected keys of each row', async () => {
    const app = { guard: { 'a.*': 'array_keys:x' }, options: { messages: { array_keys: 'Not :unexpected.' } } };
    expect(await errorsOf(app, { a: [{ y: 1 }, { x: 1, z: 1 }] })).toEqual({ 'a.0': ['Not y.'], 'a.1': ['Not z.'] });
  });

  it("translates a key with Laravel's prefix, before the rules and after them", async () => {
    const said: string[] = [];
    class Request extends FormRequest {
      prepareForValidation() {
        said.push(this.translate('validation.required', { attribute: 'a' }));
      }
      passedValidation() {
        this.prepareForValidation();
      }
    }
    await (await serve({ guard: Request })).client.post('/submit');
    expect(said).toEqual(['A is required.', 'A is required.']);
  });

  it.each([
    ['a\\.b', ['a.b']],
    ['a.b', ['a.b']],
    ['rows.*.c\\.d', ['rows.0.c.d']],
  ])('finds the field %s for Precognition', async (only, fields) => {
    const guard = { 'a\\.b': 'required', rows: Rule.list(Rule.object({ 'c\\.d': 'required' })), other: 'required' };
    const headers = { Precognition: 'true', 'Precognition-Validate-Only': only };
    const errors = await errorsOf({ guard, options: { precognitive: true } }, { rows: [{}] }, headers);
    expect(Object.keys(errors)).toEqual(fields);
  });
});
