import { AuthorizationException, FormRequest } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { NAVIGATION } from './browser-headers.js';
import { jsonFrameworks } from './json-frameworks.js';

function answering(verdict: unknown): new () => FormRequest {
  return class Guarded extends FormRequest {
    authorize = () => verdict as never;
    rules = () => ({ title: 'required' });
  };
}

describe.each(jsonFrameworks)('authorization on $name', ({ serve }) => {
  it.each([false, null, undefined, Promise.resolve(false)])('denies on %o, before any rule runs', async (verdict) => {
    const site = await serve({ guard: answering(verdict) });
    await site.client.post('/submit').expect(403, { message: new AuthorizationException().message });
    expect(site.handled).toBe(0);
  });

  it.each([1, 0, '', 'yes', { id: 1 }, Promise.resolve([])])(
    'takes %o as an error, and no verdict',
    async (verdict) => {
      const site = await serve({ guard: answering(verdict) });
      await site.client.post('/submit').send({ title: 'Hi' }).expect(500);
      expect(String(site.errors)).toMatch(/Guarded\.authorize\(\) returned a value of type \w+\. Return true/);
      expect(site.handled).toBe(0);
    },
  );

  it('sees the user and the route', async () => {
    class OwnProfile extends FormRequest {
      authorize = () => (this.user() as { id: string }).id === this.route('id');
    }
    const { client } = await serve({ guard: OwnProfile, user: { id: '7' } });
    await client.put('/submit/7').expect(200);
    await client.put('/submit/8').expect(403);
  });

  it('does not redirect a denied browser', async () => {
    const { client } = await serve({ guard: answering(false), layers: ['cookie session'] });
    await client.post('/submit').set(NAVIGATION).expect(403);
  });

  it('gives the reason of an AuthorizationException', async () => {
    class Locked extends FormRequest {
      authorize = () => Promise.reject(new AuthorizationException('The thread is locked.'));
    }
    const { client } = await serve({ guard: Locked });
    await client.post('/submit').expect(403, { message: 'The thread is locked.' });
  });
});
