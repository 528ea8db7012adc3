import { expect, it, vi } from 'vitest';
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

it('gives empty values for flash() before the session, and the programmer one warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  for (const { serve } of frameworks) {
    const { client } = await serve({
      layers: ['flash', 'stored session'],
      page: ({ locals }) => [locals.errors.any(), locals.old('name', 'nobody')],
    });
    await client.get('/form').set(NAVIGATION).expect(200, [false, 'nobody']);
  }
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/flash\(\) found no session.* Mount a session middleware/)]]);
  warn.mockRestore();
});
