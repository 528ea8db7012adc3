import { FormRequest } from '@formrequest/core';
import { describe, expect, test } from 'vitest';
import { jsonFrameworks } from './json-frameworks.js';

const HOOKS = 'prepareForValidation authorize rules messages attributes locale withValidator after passedValidation';

class Empty extends FormRequest {}

describe.each(jsonFrameworks)('errors in hooks on $name', ({ serve }) => {
  test.each(HOOKS.split(' '))("a throw or a rejection in %s() reaches the framework's error handling", async (name) => {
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

  test('so does a rejection in a rule', async () => {
    const error = new Error('The database is down');
    const site = await serve({ guard: { title: [() => Promise.reject(error)] } });
    await site.client.post('/submit').send({ title: 'Hi' }).expect(500);
    expect([site.errors, site.handled]).toEqual([[error], 0]);
  });

  test.each([undefined, null, false, 'route', 'router'])('a rejection with %s lets nothing through', async (reason) => {
    const site = await serve({ guard: () => Object.assign(new Empty(), { authorize: () => Promise.reject(reason) }) });
    await site.client.post('/submit').expect(500);
    expect(site.handled).toBe(0);
  });
});
