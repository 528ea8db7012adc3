import { FormRequest, runRequest, Validator, ValidatorFactory } from '@formrequest/core';
import { afterEach, beforeEach, describe, expect, it, type MockInstance, vi } from 'vitest';
import { frameworks } from './frameworks.js';

const HOOKS =
  'prepareForValidation authorize validationData rules messages attributes locale withValidator after'.split(' ');

/** Each makes `mine` pass only the given user's name, and fail with a message that names that user. */
const REGISTER = {
  extend: (factory, user) => factory.extend('mine', (_name, value) => value === user, `Not ${user}.`),
  extendImplicit: (factory, user) => factory.extendImplicit('mine', (_name, value) => value === user || `Not ${user}.`),
  extendDependent: (factory, user) =>
    factory.extendDependent('mine', async (_name, value) => value === user || `Not ${user}.`),
  define: (factory, user) =>
    factory.define({
      name: 'mine',
      message: 'Not :user.',
      build: () => ({ check: (value) => value === user, placeholders: { user }, easy: { string: { oneOf: [user] } } }),
    }),
};

const [express, koa] = [frameworks[1], frameworks[3]];

/** Holds each user's request at a named point, until the test lets it go on. */
function createGates() {
  const signals = new Map();
  const signal = (name) => {
    if (!signals.has(name)) {
      const resolvers = {};
      signals.set(name, Object.assign(new Promise((fire) => Object.assign(resolvers, { fire })), resolvers));
    }
    return signals.get(name);
  };
  return {
    pass(name) {
      signal(`at ${name}`).fire();
      return signal(`open ${name}`);
    },
    reached: (name) => signal(`at ${name}`),
    open: (name) => signal(`open ${name}`).fire(),
  };
}

/** A class whose `hook` calls `register`, at once or after a gate. Its rules run only after the gate `run`. */
function requestClass({ factory, hook, register, gates, isLate = false }) {
  class Base extends FormRequest {
    factory = factory;
    validationData() {
      return this.all();
    }
    rules() {
      return { name: 'mine' };
    }
  }
  class Gated extends Base {
    async after() {
      await gates?.pass(`${this.header('x-user')} run`);
    }
  }
  return class extends Gated {
    [hook](...given) {
      const user = this.header('x-user');
      const work = () => {
        register(factory, user);
        return Gated.prototype[hook].apply(this, given);
      };
      return isLate ? Promise.resolve(gates?.pass(`${user} register`)).then(work) : work();
    }
  };
}

async function post(site, user, name) {
  const { status, body } = await site.client.post('/submit').set('x-user', user).send({ name });
  return status === 422 ? body.errors.name[0] : status;
}

/** Ada sends Bob's name and Bob his own. Both register, in one order, before either runs, in another. */
async function overlap(serve, options, registering, running) {
  const gates = createGates();
  const site = await serve({ guard: requestClass({ factory: new ValidatorFactory(), gates, ...options }) });
  const answers = {};
  for (const user of options.isLate ? ['ada', 'bob'] : registering) {
    answers[user] = post(site, user, 'bob');
    await gates.reached(`${user} ${options.isLate ? 'register' : 'run'}`);
  }
  for (const user of registering) {
    gates.open(`${user} register`);
    await gates.reached(`${user} run`);
  }
  for (const user of running) {
    gates.open(`${user} run`);
    answers[user] = await answers[user];
  }
  return { ...answers, errors: site.errors.map(String) };
}

const ORDERS = [
  ['ada', 'bob'],
  ['bob', 'ada'],
];
const INTERLEAVINGS = ORDERS.flatMap((registering) => ORDERS.map((running) => [registering, running]));
const OWN_VERDICTS = { ada: 'Not ada.', bob: 200, errors: [] };
const onlyBob = (factory) => REGISTER.extend(factory, 'bob');

let warn: MockInstance;
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => vi.restoreAllMocks());

// The first run is what every process does until a name is registered twice. It must come first.
describe.each([
  ['without AsyncLocalStorage', false],
  ['with AsyncLocalStorage', true],
])('a rule that a hook registers, %s', (_title, followsAwaits) => {
  let loadModule: MockInstance;
  beforeEach(async () => {
    loadModule = vi.spyOn(process, 'getBuiltinModule');
    if (!followsAwaits) return void loadModule.mockReturnValue(undefined);
    const Twice = requestClass({ factory: new ValidatorFactory(), hook: 'rules', register: onlyBob });
    for (const _ of [1, 2]) await runRequest(Twice);
  });

  describe.each([express, koa])('on $name', ({ serve }) => {
    it.each(HOOKS)("is the request's own in %s()", async (hook) => {
      for (const orders of INTERLEAVINGS) {
        expect(await overlap(serve, { hook, register: REGISTER.extend }, ...orders)).toEqual(OWN_VERDICTS);
      }
    });

    it.each(HOOKS)('never judges another request after an await in %s()', async (hook) => {
      const refused = { ada: 500, bob: 500, errors: Array(2).fill(expect.stringContaining('addExtension()')) };
      for (const orders of INTERLEAVINGS) {
        const answers = await overlap(serve, { hook, register: REGISTER.extend, isLate: true }, ...orders);
        expect(answers).toEqual(followsAwaits ? OWN_VERDICTS : refused);
      }
    });
  });

  const { serve } = koa;

  it.each(HOOKS.slice(1))("is the request's own in %s() where an earlier hook has waited", async (hook) => {
    for (const earlier of HOOKS.slice(0, HOOKS.indexOf(hook))) {
      const gates = createGates();
      const Registering = requestClass({ factory: new ValidatorFactory(), hook, register: REGISTER.extend });
      class Waiting extends Registering {
        async [earlier](...given) {
          await gates.pass(this.header('x-user'));
          return super[earlier](...given);
        }
      }
      const site = await serve({ guard: Waiting });
      const answers = Promise.all([post(site, 'ada', 'bob'), post(site, 'bob', 'bob')]);
      await Promise.all(['ada', 'bob'].map(gates.reached));
      for (const user of ['ada', 'bob']) gates.open(user);
      expect(await answers).toEqual(['Not ada.', 200]);
    }
  });

  it.each(Object.keys(REGISTER))("is the request's own through %s()", async (method) => {
    for (const orders of INTERLEAVINGS) {
      const options = { hook: 'withValidator', register: REGISTER[method] };
      expect(await overlap(serve, options, ...orders)).toEqual(OWN_VERDICTS);
      const { ada } = await overlap(serve, { ...options, isLate: true }, ...orders);
      expect(ada).toBe(followsAwaits ? 'Not ada.' : 500);
    }
  });

  it.each([false, true])("fills no other request's message as a replacer (after an await: %s)", async (isLate) => {
    for (const orders of INTERLEAVINGS) {
      const factory = new ValidatorFactory().extend('mine', () => false, 'Sorry, :user.');
      const register = (_, user) => factory.replacer('mine', (message) => message.replace(':user', user));
      const { ada, bob } = await overlap(serve, { factory, hook: 'rules', register, isLate }, ...orders);
      expect([ada, bob]).toEqual(isLate && !followsAwaits ? [500, 500] : ['Sorry, ada.', 'Sorry, bob.']);
    }
  });

  it("is the request's own through Validator's static methods", async () => {
    const options = { factory: undefined, hook: 'rules', register: (_, user) => REGISTER.extend(Validator, user) };
    expect(await overlap(serve, options, ...INTERLEAVINGS[0])).toEqual(OWN_VERDICTS);
  });

  it.each(['extend', 'define'])('keeps working where %s() gets a stateless one each time', async (method) => {
    const register = (factory) => REGISTER[method](factory, 'bob');
    for (const isLate of [false, true]) {
      for (const orders of INTERLEAVINGS) {
        const factory = new ValidatorFactory();
        const answers = await overlap(serve, { factory, hook: 'authorize', register, isLate }, ...orders);
        expect(answers).toEqual({ ada: 200, bob: 200, errors: [] });
        expect(factory.make({ name: 'eve' }, { name: 'mine' }).errors().all()).toEqual(['Not bob.']);
      }
    }
  });

  it('is right for one request after another, also after an await', async () => {
    const options = { factory: new ValidatorFactory(), hook: 'authorize', register: REGISTER.extend, isLate: true };
    const site = await serve({ guard: requestClass(options) });
    const answers = [];
    for (const user of ['bob', 'ada', 'bob', 'eve']) answers.push(await post(site, user, 'bob'));
    expect(answers).toEqual([200, 'Not ada.', 200, 'Not eve.']);
  });

  it.each([false, true])('serves later requests where it is registered once (after an await: %s)', async (isLate) => {
    const register = vi.fn().mockImplementationOnce(onlyBob);
    const site = await serve({
      guard: requestClass({ factory: new ValidatorFactory(), hook: 'rules', register, isLate }),
    });
    loadModule.mockClear();
    warn.mockClear();
    const answers = [];
    for (const name of ['bob', 'ada', 'bob']) answers.push(await post(site, 'ada', name));
    expect(answers).toEqual([200, 'Not bob.', 200]);
    expect(loadModule).not.toHaveBeenCalledWith('node:async_hooks');
    expect(warn).not.toHaveBeenCalled();
  });

  it('does not serve a request of the same class that left it out', async () => {
    const register = (factory, user) => user === 'bob' && onlyBob(factory);
    const site = await serve({ guard: requestClass({ factory: new ValidatorFactory(), hook: 'rules', register }) });
    const answers = [];
    for (const user of ['bob', 'bob', 'ada']) answers.push(await post(site, user, 'bob'));
    expect(answers).toEqual([200, 200, 500]);
    expect(String(site.errors)).toMatch(/not by this one.*addExtension\(\)/);
  });

  it("leaves the factory's rule from start-up to other requests", async () => {
    const factory = REGISTER.extend(new ValidatorFactory(), 'root');
    const register = (_, user) => user === 'bob' && onlyBob(factory);
    const site = await serve({ guard: requestClass({ factory, hook: 'rules', register }) });
    expect([await post(site, 'bob', 'bob'), await post(site, 'ada', 'bob')]).toEqual([200, 'Not root.']);
  });

  it("does not judge a handler's validator where the requests' closures disagree", async () => {
    const factory = new ValidatorFactory();
    const site = await serve({
      guard: requestClass({ factory, hook: 'rules', register: REGISTER.extend }),
      handler: () => ({ passes: factory.make({ name: 'bob' }, { name: 'mine' }).passes() }),
    });
    expect([await post(site, 'bob', 'bob'), await post(site, 'ada', 'ada')]).toEqual([200, 500]);
  });

  it("is the request's own from a field initialiser, and for a validator that a hook makes", async () => {
    const factory = new ValidatorFactory();
    class Nested extends FormRequest {
      constructor(user) {
        super();
        REGISTER.extend(factory, user);
      }
      authorize() {
        return factory.make(this.all(), { name: 'mine' }).passes();
      }
    }
    const site = await serve({ guard: (ctx) => new Nested(ctx.get('x-user')) });
    expect([await post(site, 'bob', 'bob'), await post(site, 'ada', 'bob')]).toEqual([200, 403]);
  });

  it("stays out of other factories, and under the validator's own rule", async () => {
    const other = REGISTER.extend(new ValidatorFactory(), 'root');
    class Mixed extends FormRequest {
      factory = new ValidatorFactory();
      rules() {
        REGISTER.extend(this.factory, 'ada');
        return { name: 'mine' };
      }
      withValidator(validator) {
        validator.addExtension('mine', () => other.make({ name: 'ada' }, { name: 'mine' }).errors().first());
      }
    }
    expect((await runRequest(Mixed, { input: { name: 'ada' } })).errors.all()).toEqual(['Not root.']);
  });

  it("keeps the factory's plans, and warns once", async () => {
    const build = vi.fn(() => ({ check: () => true }));
    const factory = new ValidatorFactory().define({ name: 'counted', build });
    const name = `again_${followsAwaits}`;
    const Again = class extends FormRequest {
      prepareForValidation() {
        factory.extend(name, () => true).replacer(name, (message) => message);
      }
    };
    const buildsAfterRequests = async () => {
      for (const _ of [1, 2, 3]) {
        await runRequest(Again);
        factory.make({ a: 1 }, { a: 'counted' }).passes();
      }
      return build.mock.calls.length;
    };
    warn.mockClear();
    expect(await buildsAfterRequests()).toBe(await buildsAfterRequests());
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/again_.*addExtension\(\)/)]]);
  });

  it('gives way to the last registration outside a request, as in beforeEach or after a reload', async () => {
    const factory = new ValidatorFactory();
    const Own = requestClass({ factory, hook: 'rules', register: REGISTER.extend });
    const Plain = requestClass({ factory, hook: 'rules', register: () => {} });
    for (const user of ['ada', 'bob', 'eve']) {
      await runRequest(Own, { headers: { 'x-user': 'mallory' } });
      REGISTER.extend(factory, user);
      expect((await runRequest(Plain, { input: { name: 'x' } })).errors.all()).toEqual([`Not ${user}.`]);
    }
  });
});
