import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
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

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));
afterEach(() => void vi.restoreAllMocks());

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
    expect(console.warn).not.toHaveBeenCalled();
  });
});

it('translate() in authorize() follows a synchronous locale(), and warns of an asynchronous one', async () => {
  function authorize() {
    throw new AuthorizationException(this.translate('required'));
  }
  expect((await runRequest(declaring({ authorize, locale: () => 'de' }))).response.body).toEqual({ message: 'Fehlt.' });
  await runRequest(declaring({ authorize, locale: async () => 'de' }));
  expect(console.warn).toHaveBeenCalledWith(expect.stringContaining('before its asynchronous locale()'));
});

describe.each(['validator', 'validationData'])('a member named %s', (name) => {
  const rules = () => ({ name: 'required' });
  function readValidated() {
    return this.validated();
  }

  it.each([
    ['a service', { value: { check: () => true } }],
    ['a class', { value: class {} }],
    ['a getter', { get: () => expect.unreachable() }],
    ['a rule', { value: (_attribute, _value, fail) => fail('No.') }],
    ['a method that gives something else', { value: () => 'own' }],
    ['a method for the handler', { value: readValidated }],
  ])("is the app's own where it is %s", async (_kind, descriptor) => {
    const Mine = declaring(Object.defineProperty({ rules }, name, descriptor));
    expect((await runRequest(Mine, { input: { name: 'Ada' } })).request.validated()).toEqual({ name: 'Ada' });
    expect((await runRequest(Mine)).errors.keys()).toEqual(['name']);
  });

  it('stops the request where it fails', async () => {
    const Mine = declaring({ [name]: () => Promise.reject(new Error('The database is down.')) });
    await expect(runRequest(Mine)).rejects.toThrow('The database is down.');
  });
});

it('warns of an inputFrom that names no part', async () => {
  await runRequest(declaring({ inputFrom: 'json' }));
  expect(console.warn).toHaveBeenCalledWith(expect.stringContaining('Mine.inputFrom is "json"'));
});
