import { describe, expect, it } from 'vitest';
import { ValidatorFactory } from '../../validator/factory.js';
import { FormRequest } from '../class/form-request.js';
import { AuthorizationException } from '../http/exceptions.js';
import { runRequest } from './run-request.js';

const factory = new ValidatorFactory({ translations: { de: { taken: ':name ist vergeben.', required: 'Fehlt.' } } });

/** A class with these members, as plain JavaScript may declare it. */
function declaring(members) {
  class Mine extends FormRequest {
    factory = factory;
  }
  Object.defineProperties(Mine.prototype, Object.getOwnPropertyDescriptors(members));
  return Mine;
}

describe.each([
  ['a synchronous', (value) => value],
  ['an asynchronous', async (value) => value],
])('with %s hook', (_kind, give) => {
  it('validationData() is what the rules judge', async () => {
    const Mine = declaring({
      validationData() {
        return give({ ...this.all(), id: this.route('id') });
      },
      rules: () => ({ id: 'required|integer', name: 'required' }),
    });
    const input = { id: '1', name: 'Ada' };
    expect((await runRequest(Mine, { input, params: { id: 2 } })).request.validated()).toEqual({
      id: '2',
      name: 'Ada',
    });
    expect((await runRequest(Mine, { input, params: { id: 'x' } })).errors.keys()).toEqual(['id']);
  });

  it('validator() takes the place of rules(), and keeps the settings and the later hooks', async () => {
    const Mine = declaring({
      validator(given) {
        return give(given.make(this.validationData(), { name: 'required', news: 'boolean' }));
      },
      rules: () => expect.unreachable(),
      locale: () => 'de',
      after: () => (validator) => validator.errors().add('after', 'Ran.'),
    });
    const { errors } = await runRequest(Mine, { input: { news: 'on' } });
    expect(errors.toJSON()).toEqual({ name: ['Fehlt.'], after: ['Ran.'] });
  });

  it('for the locale, translate() speaks that language in messages(), in after() and in the handler', async () => {
    const Mine = declaring({
      locale: () => give('de'),
      rules: () => ({ name: 'required' }),
      messages() {
        return { required: this.translate('taken', { name: 'Ada' }) };
      },
      after() {
        return (validator) => validator.errors().add('name', this.translate('taken', { name: 'Bob' }));
      },
    });
    const { errors, request } = await runRequest(Mine);
    expect(errors.get('name')).toEqual(['Ada ist vergeben.', 'Bob ist vergeben.']);
    expect(request.translate('required')).toBe('Fehlt.');
  });
});

it('translate() in authorize() follows a synchronous locale(), and throws for an asynchronous one', async () => {
  function authorize() {
    throw new AuthorizationException(this.translate('required'));
  }
  expect((await runRequest(declaring({ authorize, locale: () => 'de' }))).response.body).toEqual({ message: 'Fehlt.' });
  const waiting = declaring({ authorize, locale: () => Promise.reject(new Error('Unused.')) });
  await expect(runRequest(waiting)).rejects.toThrow('before its asynchronous locale()');
});

describe.each(['validator', 'validationData'])('the hook %s', (name) => {
  it('throws where it gives something else', async () => {
    await expect(runRequest(declaring({ [name]: () => 'own' }))).rejects.toThrow(`Mine.${name}() is a hook`);
  });

  it('stops the request where it fails', async () => {
    const Mine = declaring({ [name]: () => Promise.reject(new Error('The database is down.')) });
    await expect(runRequest(Mine)).rejects.toThrow('The database is down.');
  });
});

it('leaves a service named validator alone', async () => {
  const Mine = declaring({ validator: { check: () => true }, rules: () => ({ name: 'required' }) });
  expect((await runRequest(Mine)).errors.keys()).toEqual(['name']);
});

it('throws for an inputFrom that names no part', async () => {
  await expect(runRequest(declaring({ inputFrom: 'json' }))).rejects.toThrow('Mine has the inputFrom "json"');
});

describe('timezone()', () => {
  const rules = () => ({ zone: 'nullable|timezone', at: 'date|before:2026-03-05T00:00:00Z' });
  function timezone() {
    return this.string('zone');
  }

  it("is the zone of this request's rules, casts and date()", async () => {
    const Mine = declaring({ rules, timezone });
    for (let run = 0; run < 3; run++) {
      const { request } = await runRequest(Mine, { input: { zone: 'Asia/Tokyo', at: '2026-03-05 08:00' } });
      const instant = new Date('2026-03-04T23:00:00Z');
      expect([request.typed().at, request.date('at')]).toEqual([instant, instant]);
      expect((await runRequest(Mine, { input: { at: '2026-03-05 08:00' } })).errors.keys()).toEqual(['at']);
    }
  });

  it('may be asynchronous, and is not asked for a denied request', async () => {
    const Mine = declaring({
      rules,
      authorize() {
        return this.user() !== undefined;
      },
      async timezone() {
        return this.user().zone;
      },
    });
    const input = { at: '2026-03-05 08:00' };
    expect((await runRequest(Mine, { input, user: { zone: 'Asia/Tokyo' } })).passed).toBe(true);
    expect((await runRequest(Mine, { input })).response.status).toBe(403);
  });

  it('lets no request pass in a zone that does not exist', async () => {
    const input = { zone: 'Mars/Olympus' };
    expect((await runRequest(declaring({ rules, timezone }), { input })).errors.keys()).toEqual(['zone']);
    await expect(runRequest(declaring({ timezone }), { input })).rejects.toThrow('returned no time zone');
  });
});
