import { FormRequest } from '@formrequest/core';
import type { router } from '@inertiajs/core';
import { buildSync } from 'esbuild';
import { JSDOM, VirtualConsole } from 'jsdom';
import { describe, expect, it, onTestFinished } from 'vitest';
import { type Framework, frameworks } from './frameworks.js';

const client = buildSync({
  stdin: { contents: "export { router } from '@inertiajs/core'", resolveDir: import.meta.dirname },
  bundle: true,
  globalName: 'Inertia',
  write: false,
}).outputFiles[0]?.text;

class UpdateProfile extends FormRequest {
  rules = () => ({ name: ['string', 'min:3', 'alpha'], 'links.*': 'url' });
  messages = () => ({ min: 'Too short.', alpha: 'Letters only.', url: 'No address.' });
}

class BaggedProfile extends UpdateProfile {
  errorBag = 'profile';
}

/** Opens `/form` with the real client, in a document that has cookies and follows redirects. */
async function open(serve: Framework['serve'], guard: typeof UpdateProfile): Promise<typeof router> {
  const pageWith = (errors: object) => ({ component: 'Form', url: '/form', version: null, props: { errors } });
  const { url } = await serve({
    guard,
    layers: ['stored session', 'flash', 'parser', 'multipart'],
    page: ({ locals, setHeader }) => {
      // jsdom keeps the Content-Length of a redirected form, which would spoil the connection's next request.
      setHeader('Connection', 'close');
      setHeader('X-Inertia', 'true');
      return pageWith(locals.errors.toInertia());
    },
  });
  const options = {
    runScripts: 'outside-only',
    pretendToBeVisual: true,
    virtualConsole: new VirtualConsole(),
  } as const;
  const { window } = new JSDOM('', { ...options, url: `${url}/form` });
  onTestFinished(() => window.close());
  Object.assign(window, { structuredClone, TextEncoder, TextDecoder });
  window.performance.getEntriesByType = () => [];
  const inertia = window.eval(`${client}; Inertia.router`) as typeof router;
  await new Promise<void>((shown) =>
    inertia.init({
      initialPage: pageWith({}) as never,
      resolveComponent: (name: string) => name,
      swapComponent: async () => shown(),
    }),
  );
  return inertia;
}

describe.each(frameworks)('Inertia on $name', ({ serve }) => {
  const errors = { name: 'Too short.', 'links.1': 'No address.' };

  it.each([
    ['a POST', UpdateProfile, { method: 'post' }, errors],
    ['a PUT', UpdateProfile, { method: 'put' }, errors],
    ['a multipart form', UpdateProfile, { method: 'post', forceFormData: true }, errors],
    ["the client's bag", UpdateProfile, { method: 'post', errorBag: 'mine' }, errors],
    ["the class's bag", BaggedProfile, { method: 'post' }, { profile: errors }],
    ['a bag from both', BaggedProfile, { method: 'post', errorBag: 'mine' }, errors],
  ] as const)('gives onError() the first message of each field for %s', async (_name, guard, options, expected) => {
    const inertia = await open(serve, guard);
    const data = { name: '1', links: ['https://example.com', 'x'] };
    const received = await new Promise((onError) =>
      inertia.visit('/submit', { ...options, data, onError, onFinish: () => onError('no errors') }),
    );
    expect(received).toEqual(expected);
  });

  it('has no errors on the next visit', async () => {
    const inertia = await open(serve, UpdateProfile);
    await new Promise((onFinish) => inertia.post('/submit', { name: '1' }, { onFinish }));
    const page = await new Promise((onSuccess, onError) => inertia.get('/form', {}, { onSuccess, onError }));
    expect(page).toHaveProperty('props.errors', {});
  });
});
