import { FormRequest } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { jsonFrameworks } from './json-frameworks.js';

const HOOKS = 'prepareForValidation authorize rules messages attributes locale withValidator after passedValidation';

class Empty extends FormRequest {}

describe.each(jsonFrameworks)('errors in hooks on $name', ({ serve }) => {
  it.each(HOOKS.split(' '))("passes a throw or a rejection in %s() to the framework's error handling", async (name) => {
    const error = new Error('The database is down');
    const hooks = [
      () => Promise.reject(error),
      () => {
        throw error;
      },
    ];
    const site = await serve({ guard: () => Object.assign(new Empty(), { [name]: hooks.pop() }) });
    await site.client.post('/submit').expect(500);
    await site.client.post('/submit').expect(500);
    expect([site.errors, site.handled]).toEqual([[error, error], 0]);
  });

  it("passes a rejection in a rule to the framework's error handling", async () => {
    const error = new Error('The database is down');
    const site = await serve({ guard: { title: [() => Promise.reject(error)] } });
    await site.client.post('/submit').send({ title: 'Hi' }).expect(500);
    expect([site.errors, site.handled]).toEqual([[error], 0]);
  });

  it.each([undefined, null, false, 'route', 'router'])(
    'lets nothing through after a rejection with %s',
    async (reason) => {
      const site = await serve({
        guard: () => Object.assign(new Empty(), { authorize: () => Promise.reject(reason) }),
      });
      await site.client.post('/submit').expect(500);
      expect(site.handled).toBe(0);
    },
  );
});
