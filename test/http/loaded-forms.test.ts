import { describe, expect, it } from 'vitest';
import { HTMX, NAVIGATION, TURBO_FORM } from './browser-headers.js';
import { type App, frameworks, type Site } from './frameworks.js';

const htmx = { ...HTMX, 'HX-Current-URL': '/posts' };
const turbo = { ...TURBO_FORM, Referer: '/posts', 'Turbo-Frame': 'post' };
const frame = (html: string, id = 'post'): string => `<turbo-frame id="${id}">${html}</turbo-frame>`;
const form = (attributes: string): string => `<form ${attributes}><input name="title"></form>`;
const HTMX_FORM = form('hx-post="/submit"');
const PLAIN_FORM = form('method="post" action="/submit"');

/** Every page sends the same HTML. */
function appWith(html: string, headers: Record<string, string> = {}): App {
  return {
    guard: { title: 'required' },
    layers: ['stored session', 'flash', 'parser'],
    page: ({ send, setHeader }) => {
      for (const [name, value] of Object.entries(headers)) setHeader(name, value);
      send(200, html);
    },
  };
}

async function wayBack({ client }: Site, headers: object, action = '/submit'): Promise<string | undefined> {
  return (await client.post(action).set(headers).expect(303)).headers.location;
}

describe.each(frameworks)('a form that was loaded into a page, on $name', ({ serve }) => {
  it.each([
    [HTMX_FORM, htmx],
    [form('hx-post=submit'), htmx],
    [form(`x-on:submit="a > b" DATA-HX-PUT='&#x2F;submit'`), htmx],
    ['<tr><input name="title"><button hx-patch="/submit">Save</button></tr>', htmx],
    [frame(PLAIN_FORM), turbo],
    [frame(frame('', 'inner') + PLAIN_FORM), turbo],
    [frame('<form method="post" action="/other"><input><button formaction="/submit"></form>'), turbo],
    [frame(PLAIN_FORM), { ...turbo, 'X-Sec-Purpose': 'prefetch' }],
  ])('goes back to where %s came from', async (html, headers) => {
    const site = await serve(appWith(html));
    await site.client.get('/posts/1/edit?tab=a&b=%20').set(headers);
    expect(await wayBack(site, headers)).toBe('/posts/1/edit?tab=a&b=%20');
  });

  it.each([
    ['its id', form('id="edit" hx-post="/submit"'), htmx, { ...htmx, 'HX-Trigger': 'edit' }],
    ['an inner frame', frame(frame(PLAIN_FORM, 'inner')), turbo, { ...turbo, 'Turbo-Frame': 'inner' }],
    [
      'no frame',
      frame(form('method=post action=/submit data-turbo-frame=_top')),
      turbo,
      { ...TURBO_FORM, Referer: '/posts' },
    ],
    ['a page with a new query', HTMX_FORM, htmx, { ...htmx, 'HX-Current-URL': '/posts?sort=date' }],
  ])('knows a form whose request names %s', async (_name, html, loading, sending) => {
    const site = await serve(appWith(html));
    await site.client.get('/edit').set(loading);
    expect(await wayBack(site, sending)).toBe('/edit');
  });

  it.each(['/submit?a=1&b=2', '/submit/a;b'])('tells the action %s from others', async (action) => {
    const site = await serve(appWith(form(`hx-post="${action.replace('&', '&amp;')}"`)));
    await site.client.get('/edit').set(htmx);
    expect([await wayBack(site, htmx, action), await wayBack(site, htmx, '/submit/2')]).toEqual(['/edit', '/posts']);
  });

  it.each([
    ['another element', HTMX_FORM, htmx, { ...htmx, 'HX-Trigger': 'create' }, '/posts'],
    ['another page', HTMX_FORM, htmx, { ...htmx, 'HX-Current-URL': '/drafts' }, '/drafts'],
    ['the browser itself', HTMX_FORM, htmx, { ...NAVIGATION, Referer: '/posts' }, '/posts'],
    ['another frame', frame(PLAIN_FORM), turbo, { ...turbo, 'Turbo-Frame': 'create' }, '/posts'],
    ['the layout around the frame', frame('') + PLAIN_FORM, turbo, { ...TURBO_FORM, Referer: '/posts' }, '/posts'],
  ])('leaves alone a form of %s', async (_name, html, loading, sending, location) => {
    const site = await serve(appWith(html));
    await site.client.get('/edit').set(loading);
    expect(await wayBack(site, sending)).toBe(location);
  });

  it.each([
    ['a whole page', HTMX_FORM, NAVIGATION, {}],
    ['a boosted link', HTMX_FORM, { ...htmx, 'HX-Boosted': 'true' }, {}],
    ['a part without fields', '<button hx-post="/submit">Like</button>', htmx, {}],
    ['a search form', frame(form('action="/submit"')), turbo, {}],
    ['a form for another site', form('hx-post="https://other.example/submit"'), htmx, {}],
    ['a response that shared caches keep', HTMX_FORM, htmx, { 'Cache-Control': 'public, max-age=60' }],
  ])('sets no cookie for %s', async (_name, html, loading, headers) => {
    const { client } = await serve(appWith(html, headers));
    expect((await client.get('/edit').set(loading).expect(200)).headers['set-cookie']).toBeUndefined();
  });

  it("keeps the app's cookies, and the headers short, beside hundreds of forms", async () => {
    const html = Array.from({ length: 300 }, (_, id) => form(`hx-post="/submit/${id}"`)).join('');
    const { client } = await serve(appWith(html, { 'Set-Cookie': 'theme=dark' }));
    const cookies = [(await client.get('/rows').set(htmx)).headers['set-cookie']].flat();
    expect(cookies[0]).toBe('theme=dark');
    expect(cookies.join('').length).toBeLessThan(1600);
  });

  it.each(['https://other.example/', '//other.example', '%'])(
    'stays on the site where the cookie says %s',
    async (from) => {
      const { client, url } = await serve(appWith(HTMX_FORM));
      const [cookie] = (await client.get('/edit').set(htmx)).headers['set-cookie'];
      const headers = { ...htmx, Cookie: cookie.replace(/from=.*/, `from=${from}`) };
      const response = await fetch(`${url}/submit`, { method: 'POST', headers, redirect: 'manual' });
      expect(response.headers.get('location')).toMatch(/^\/(?:posts|%)$/);
    },
  );
});
