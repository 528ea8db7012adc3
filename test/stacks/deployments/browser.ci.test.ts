import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchChromium } from '../../browser/chromium.js';
import { frameworks } from '../../http/frameworks.js';
import { startNginx } from './nginx.js';
import { type Setup, shop } from './shop.js';

let browser: Browser;

beforeAll(async () => {
  // Chromium trusts loopback addresses as it does HTTPS. Under this name it behaves as on any plain HTTP site.
  browser = await launchChromium('--host-resolver-rules=MAP shop.test 127.0.0.1', '--no-proxy-server');
});

afterAll(() => browser?.close());

/** Follows the link to the form, sends a wrong address, and expects the form back with its error, once. */
async function failCheckout(home: string): Promise<Page> {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(home);
  await page.getByRole('link').click();
  const [email, city] = [page.locator('[name=email]'), page.locator('[name=city]')];
  expect([await email.inputValue(), await city.inputValue()]).toEqual(['', 'Paris']);
  await page.waitForLoadState();
  await page.evaluate('window.isSameDocument = true');
  await email.fill('"nope');
  await page.getByRole('button').click();
  await page.getByText('No address.').waitFor({ timeout: 15_000 });
  expect([page.url(), await email.getAttribute('value')]).toEqual([`${home}checkout?step=2`, '"nope']);
  return page;
}

describe.each(frameworks)('a failed form in Chromium, on $name', { timeout: 60_000 }, ({ serve }) => {
  it.each(['cookie session', 'stored session', 'iron-session'] as const)(
    'comes back once under helmet, with %s',
    async (session) => {
      const page = await failCheckout(`${(await serve(shop({ helmet: true, session }))).url}/`);
      await page.reload();
      expect(await page.locator('#error').textContent()).toBe('');
    },
  );

  it.each<Setup>([
    { library: 'Turbo' },
    { library: 'Turbo', helmet: true },
    { library: 'htmx' },
    { library: 'htmx', helmet: true },
  ])('comes back without a new document, with %j', async (setup) => {
    const page = await failCheckout(`${(await serve(shop(setup))).url}/`);
    expect(await page.evaluate('window.isSameDocument')).toBe(true);
  });

  it.each<[string, string, string, Setup]>([
    ['127.0.0.1', '/', '', {}],
    ['shop.test', '/', '', {}],
    ['shop.test', '/', 'proxy_set_header Host $host;', {}],
    ['shop.test', '/', '', { helmet: true, session: 'cookie session' }],
    ['shop.test', '/shop/', '', { library: 'Turbo' }],
    ['shop.test', '/shop/', '', { helmet: true, library: 'htmx' }],
    ['shop.test', '/shop/', 'proxy_set_header X-Forwarded-Prefix /shop;', { helmet: true }],
  ])('comes back behind nginx at %s%s, with "%s" and %j', async (host, prefix, directive, setup) => {
    const { url } = await serve(shop(setup));
    const port = await startNginx(`location ${prefix} { proxy_pass ${url}/; ${directive} }`);
    await failCheckout(`http://${host}:${port}${prefix}`);
  });
});
