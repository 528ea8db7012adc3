import { describe, expect, it } from 'vitest';
import { HTMX, INERTIA, NAVIGATION, TURBO_FORM } from './browser-headers.js';
import { type App, frameworks, type Site } from './frameworks.js';

/** Pages have the policy `no-referrer`, and whatever status and headers their query names. */
function appWith(session: 'cookie session' | 'stored session'): App {
  return {
    guard: { q: 'required' },
    layers: [session, 'flash', 'parser'],
    page: ({ query, send, setHeader }) => {
      const { status = '200', ...headers } = query as Record<string, string>;
      setHeader('Referrer-Policy', 'no-referrer');
      for (const [name, value] of Object.entries(headers)) setHeader(name, value);
      send(Number(status), '<p>A page');
    },
  };
}

async function wayBack({ client }: Site, headers: object = {}): Promise<string | undefined> {
  const response = await client.post('/submit').set({ ...NAVIGATION, ...headers });
  return response.headers.location;
}

describe.each(frameworks)('the way back without a Referer, on $name', ({ serve }) => {
  describe.each(['cookie session', 'stored session'] as const)('with a %s', (session) => {
    const app = appWith(session);

    it.each([
      ['a navigation', NAVIGATION],
      ['an Inertia visit', INERTIA],
      ['a Turbo visit', { ...TURBO_FORM, Accept: 'text/html, application/xhtml+xml' }],
      ['a boosted htmx link', { ...HTMX, 'HX-Boosted': 'true' }],
    ])('is the page that %s loaded last', async (_name, headers) => {
      const site = await serve(app);
      await site.client.get('/first').set(NAVIGATION);
      await site.client.get('/form?step=2').set(headers);
      expect([await wayBack(site), await wayBack(site)]).toEqual(['/form?step=2', '/form?step=2']);
    });

    it('is never something that was no page', async () => {
      const site = await serve(app);
      await site.client.get('/form').set(NAVIGATION);
      for (const [path, headers] of [
        ['/image', { Accept: 'image/*' }],
        ['/fragment', HTMX],
        ['/turbo-frame', { ...TURBO_FORM, 'Turbo-Frame': 'cart' }],
        ['/iframe', { ...NAVIGATION, 'Sec-Fetch-Dest': 'iframe' }],
        ['/prefetch', { ...NAVIGATION, 'Sec-Purpose': 'prefetch' }],
        ['/turbo-prefetch', { ...TURBO_FORM, 'X-Sec-Purpose': 'prefetch' }],
        ['/missing?status=404', NAVIGATION],
        ['/moved?status=302&Location=/', NAVIGATION],
        ['/download?Content-Disposition=attachment', NAVIGATION],
        ['/shared?Cache-Control=public,max-age=60', NAVIGATION],
      ] as const) {
        await site.client.get(path).set(headers);
      }
      expect(await wayBack(site)).toBe('/form');
    });

    it.each(['same-origin', 'no-referrer,strict-origin-when-cross-origin', 'unknown', ''])(
      'writes no session under the policy "%s"',
      async (policy) => {
        const { client } = await serve(app);
        const { headers } = await client.get('/form').query({ 'Referrer-Policy': policy }).set(NAVIGATION);
        expect(headers['set-cookie']).toBeUndefined();
      },
    );

    it('wins over a Referer that the policy cut down to the origin', async () => {
      const site = await serve(app);
      await site.client.get('/form?Referrer-Policy=strict-origin').set(NAVIGATION);
      expect(await wayBack(site, { Referer: `${site.url}/` })).toBe('/form?Referrer-Policy=strict-origin');
      expect(await wayBack(site, { Referer: `${site.url}/other` })).toBe('/other');
    });

    it('is forgotten at a page that names itself', async () => {
      const site = await serve(app);
      await site.client.get('/form').set(NAVIGATION);
      await site.client.get('/?Referrer-Policy=same-origin').set(NAVIGATION);
      expect(await wayBack(site, { Referer: `${site.url}/` })).toBe('/');
    });

    it.each([
      ['//other.example/form', {}, '/other.example/form'],
      [`/form?long=${'x'.repeat(1500)}`, {}, '/form'],
      ['/form', { 'X-Forwarded-Prefix': '/shop/' }, '/shop/form'],
      ['/shop/form', { 'X-Forwarded-Prefix': '/shop' }, '/shop/form'],
      ['/form', { 'X-Forwarded-Prefix': '//other.example' }, '/form'],
      ['/form', { 'X-Forwarded-Prefix': '/..' }, '/form'],
    ])('stays short and on the site (%#)', async (path, headers, location) => {
      const site = await serve(app);
      await site.client.get(path).set({ ...NAVIGATION, ...headers });
      expect(await wayBack(site, headers)).toBe(location);
    });
  });
});
