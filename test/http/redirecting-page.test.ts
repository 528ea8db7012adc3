import { describe, expect, it } from 'vitest';
import { NAVIGATION } from './browser-headers.js';
import { type App, frameworks } from './frameworks.js';
import { memoryStore } from './session-stores.js';

describe.each(frameworks)('a page that only redirects, on $name', ({ serve }) => {
  describe.each(['cookie session', 'stored session'] as const)('with a %s', (session) => {
    /** The home page redirects to `location`, and every other page names its errors. */
    const app = (location: string): App => ({
      guard: { q: 'required' },
      layers: [session, 'flash', 'parser'],
      store: memoryStore(30),
      page: ({ query, locals, redirect }) => ('show' in (query as object) ? locals.errors.keys() : redirect(location)),
    });

    it('passes the errors on, to be shown once', async () => {
      const { client } = await serve(app('/form?show'));
      await client.post('/submit').set(NAVIGATION).redirects(2).expect(200, ['q']);
      await client.get('/form?show').set(NAVIGATION).expect(200, []);
    });

    it('does not loop with a GET that fails', async () => {
      const { client } = await serve(app('/submit'));
      const { status, redirects } = await client.get('/submit').set(NAVIGATION).redirects(10);
      expect([status, redirects.length]).toEqual([422, 2]);
    });

    it('keeps no errors for later when it leaves the site', async () => {
      const { client } = await serve(app('https://other.example/'));
      await client.post('/submit').set(NAVIGATION).expect(303);
      await client.get('/').set(NAVIGATION).expect(302);
      await client.get('/form?show').set(NAVIGATION).expect(200, []);
    });
  });
});
