import { expect, test, vi } from 'vitest';
import { NAVIGATION } from './browser-headers.js';
import { frameworks } from './frameworks.js';

test('without a session a browser gets the 422, and the programmer one warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  for (const { serve } of frameworks) {
    const { client } = await serve({ guard: { title: 'required' } });
    await client.post('/submit').set(NAVIGATION).expect(422).expect('Content-Type', /json/);
  }
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/needs a session\. Mount a session middleware/)]]);
  warn.mockRestore();
});

test('flash() before the session gives empty values, and the programmer one warning', async () => {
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
