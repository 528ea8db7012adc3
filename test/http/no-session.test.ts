import { describe, expect, it, vi } from 'vitest';
import { NAVIGATION } from './browser-headers.js';
import { frameworks } from './frameworks.js';

it('gives a browser the 422 without a session, and the programmer one warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  for (const { serve } of frameworks) {
    const { client } = await serve({ guard: { title: 'required' } });
    await client.post('/submit').set(NAVIGATION).expect(422).expect('Content-Type', /json/);
  }
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/needs a session\. Mount a session middleware/)]]);
  warn.mockRestore();
});

describe.each(frameworks)('flash() on $name', ({ name, serve }) => {
  it('gives empty values without a session, as while a store is down', async () => {
    const { client } = await serve({
      layers: ['flash'],
      page: ({ locals }) => [locals.errors.any(), locals.old('name', 'nobody')],
    });
    await client.get('/form').set(NAVIGATION).expect(200, [false, 'nobody']);
  });

  // koa-session makes up an empty session when it is asked too early.
  it.runIf(name.startsWith('Express'))('throws where it stands before the session', async () => {
    const site = await serve({ guard: { title: 'required' }, layers: ['flash', 'stored session', 'parser'] });
    await site.client.post('/submit').set(NAVIGATION).expect(500);
    expect(String(site.errors[0])).toMatch(/flash\(\) ran before the session.* Mount it after/);
  });

  it('throws for a session that was not awaited', async () => {
    const first = (_req, _res, owner) => void Object.assign(owner, { session: Promise.resolve({}) });
    const site = await serve({ guard: { title: 'required' }, first });
    await site.client.post('/submit').set(NAVIGATION).expect(500);
    expect(String(site.errors[0])).toMatch(/session is a promise.* Await/);
  });
});
