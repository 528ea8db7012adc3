import type { Browser, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchChromium } from '../../browser/chromium.js';
import { frameworks } from '../../http/frameworks.js';
import { blog } from './blog.js';
import type { Setup } from './shop.js';

let browser: Browser;

beforeAll(async () => {
  browser = await launchChromium();
});

afterAll(() => browser?.close());

async function open(url: string): Promise<Page> {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(url);
  return page;
}

/** Sends a form with a title that is too short, and expects that same form back with the title and its error. */
async function fail(form: Locator, title: string): Promise<void> {
  await form.getByRole('textbox').fill(title);
  await form.getByRole('button').click();
  await form.getByText(`${title} is too short.`).waitFor({ timeout: 15_000 });
  expect(await form.getByRole('textbox').getAttribute('value')).toBe(title);
}

describe.each(frameworks)(
  'a form that was loaded into a page, in Chromium, on $name',
  { timeout: 60_000 },
  ({ serve }) => {
    it.each<Setup>([
      { library: 'Turbo' },
      { library: 'Turbo', helmet: true, session: 'cookie session' },
      { library: 'htmx' },
      { library: 'htmx', helmet: true, session: 'iron-session' },
    ])('comes back with its errors, among other forms, with %j', async (setup) => {
      const { url } = await serve(blog(setup));
      const page = await open(`${url}/posts`);
      const form = (name: string): Locator => page.locator(`form[name=${name}]`);
      for (const id of [1, 2]) {
        await page.getByText(`Edit ${id}`).click();
        await form(`post${id}`).waitFor();
      }
      await fail(form('post1'), 'a');
      await fail(form('post2'), 'b');
      await fail(form('post1'), 'c');
      await fail(form('post3'), 'd');
      await fail(form('post4'), 'e');
      await fail(form('create'), 'f');
      expect(await page.locator('form').count()).toBe(5);

      await form('post1').getByRole('textbox').fill('Long enough');
      await form('post1').getByRole('button').click();
      await page.getByText('Edit 1').waitFor();
      expect(page.url()).toBe(`${url}/posts`);
    });

    it.each(['Turbo', 'htmx'] as const)("comes back when %s took it from the browser's cache", async (library) => {
      const page = await open(`${(await serve(blog({ library }))).url}/posts`);
      await page.getByText('Edit 1').click();
      await page.locator('form[name=post1]').waitFor();
      await page.context().clearCookies();
      await page.goto(page.url());
      await page.getByText('Edit 1').click();
      await fail(page.locator('form[name=post1]'), 'b');
    });
  },
);
