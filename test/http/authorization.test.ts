import { AuthorizationException, FormRequest } from '@formrequest/core';
import { describe, expect, test } from 'vitest';
import { NAVIGATION } from './browser-headers.js';
import { jsonFrameworks } from './json-frameworks.js';

function answering(verdict: unknown): new () => FormRequest {
  return class Guarded extends FormRequest {
    authorize = () => verdict as never;
    rules = () => ({ title: 'required' });
  };
}

describe.each(jsonFrameworks)('authorization on $name', ({ serve }) => {
  test.each([false, null, undefined, Promise.resolve(false)])('%o denies, before any rule runs', async (verdict) => {
    const site = await serve({ guard: answering(verdict) });
    await site.client.post('/submit').expect(403, { message: new AuthorizationException().message });
    expect(site.handled).toBe(0);
  });

  test.each([1, 0, '', 'yes', { id: 1 }, Promise.resolve([])])('%o is an error, and no verdict', async (verdict) => {
    const site = await serve({ guard: answering(verdict) });
    await site.client.post('/submit').send({ title: 'Hi' }).expect(500);
    expect(String(site.errors)).toMatch(/Guarded\.authorize\(\) returned a value of type \w+\. Return true/);
    expect(site.handled).toBe(0);
  });

  test('it sees the user and the route', async () => {
    class OwnProfile extends FormRequest {
      authorize = () => (this.user() as { id: string }).id === this.route('id');
    }
    const { client } = await serve({ guard: OwnProfile, user: { id: '7' } });
    await client.put('/submit/7').expect(200);
    await client.put('/submit/8').expect(403);
  });

  test('a denied browser is not redirected', async () => {
    const { client } = await serve({ guard: answering(false), layers: ['cookie session'] });
    await client.post('/submit').set(NAVIGATION).expect(403);
  });

  test('an AuthorizationException gives its reason', async () => {
    class Locked extends FormRequest {
      authorize = () => Promise.reject(new AuthorizationException('The thread is locked.'));
    }
    const { client } = await serve({ guard: Locked });
    await client.post('/submit').expect(403, { message: 'The thread is locked.' });
  });
});
