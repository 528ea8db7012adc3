import { expect, it } from 'vitest';
import { runRequest } from '../lifecycle/run-request.js';
import { FormRequest } from './form-request.js';

/** A class as plain JavaScript may declare it. */
function declaring(members: object, statics: object = {}): new () => FormRequest {
  class Mine extends FormRequest {}
  Object.defineProperties(Mine.prototype, Object.getOwnPropertyDescriptors(members));
  return Object.assign(Mine, statics);
}

it.each([
  [{ rules: { title: 'required' } }, {}, 'Mine.rules must be a method'],
  [{ authorize: false }, {}, 'Mine.authorize must be a method'],
  [{ timezone: 'Europe/Paris' }, {}, 'Mine.timezone must be a method'],
  [{ expectsJson: true }, {}, 'Mine.expectsJson must be a method'],
  [{ redirect: () => '/form' }, {}, 'Mine.redirect must be a field'],
  [{}, { rules: () => ({ title: 'required' }) }, 'Mine.rules is static'],
  [{}, { authorize: () => false }, 'Mine.authorize is static'],
  [{}, { failOnUnknownFields: true }, 'Mine.failOnUnknownFields is static'],
  [{ authorise: () => false }, {}, 'Name it authorize()'],
  [{ after: (_validator: unknown) => {} }, {}, 'Mine.after() gets no validator'],
])('fails every request for the members %o with the statics %o: %s', async (members, statics, advice) => {
  const Mine = declaring(members, statics);
  await expect(runRequest(Mine)).rejects.toThrow(advice);
  await expect(runRequest(() => new Mine())).rejects.toThrow(advice);
  await expect(runRequest(() => new Mine())).rejects.toThrow(advice);
});

it('finds no mistake in a static that a method uses, or in a setting with a getter that reads the request', async () => {
  const rules = { a: 'required', b: 'required' };
  const members = {
    rules: () => rules,
    get stopOnFirstFailure(): boolean {
      return (this as unknown as FormRequest).has('quick');
    },
  };
  const { errors } = await runRequest(declaring(members, { rules }), { input: { quick: 1 } });
  expect(errors.keys()).toEqual(['a']);
});
