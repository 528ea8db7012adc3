import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { UploadedFile } from '@formrequest/core';
import axe from 'axe-core';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { site } from '../../examples/site/app.js';
import { launchChromium } from './chromium.js';

let server: Server;
let browser: Browser;

beforeAll(async () => {
  server = site.listen(0, '127.0.0.1');
  await once(server, 'listening');
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

async function open(options: BrowserContextOptions = {}): Promise<Page> {
  const page = await browser.newPage(options);
  onTestFinished(() => page.close());
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  return page;
}

async function submit(page: Page, name: string): Promise<void> {
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name, exact: true }).click()]);
}

async function fillSignUp(page: Page, name: string, email: string, password: string): Promise<void> {
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Email', { exact: true }).fill(email);
  await page.getByLabel('Password').fill(password);
}

it('checks a field when it is left, and makes no account until the form is sent', async () => {
  const page = await open();
  const error = () => page.locator('#sign-up-email-error').textContent();
  await fillSignUp(page, 'Grace', 'ada@example.com', '');
  await expect.poll(error, { timeout: 10_000 }).toBe('That address already has an account.');
  expect(await page.locator('#sign-up-password-error').textContent()).toBe('');

  await fillSignUp(page, 'Grace', 'grace@example.com', 'long enough');
  await page.getByLabel('I accept the terms').check();
  await expect.poll(error, { timeout: 10_000 }).toBe('');
  await submit(page, 'Create account');
  expect(await page.getByRole('status').textContent()).toContain('Welcome, Grace');
});

it('brings a failed form back once with its errors and input, without scripts', async () => {
  const page = await open({ javaScriptEnabled: false });
  const name = '"><img src=x>';
  await fillSignUp(page, name, 'nope', 'short');
  await page.getByLabel('Team').check();
  await submit(page, 'Create account');

  const invalid = page.locator('[aria-invalid=true]');
  expect(await invalid.count()).toBe(3);
  expect(await page.getByLabel('Name').inputValue()).toBe(name);
  expect(await page.getByLabel('Password').inputValue()).toBe('');
  expect(await page.getByLabel('Team').isChecked()).toBe(true);
  await page.reload();
  expect(await invalid.count()).toBe(0);
});

it("keeps the newsletter's error with its own form", async () => {
  const page = await open();
  await page.getByLabel('Email for the newsletter').fill('nope');
  await submit(page, 'Subscribe');
  expect(await page.locator('[aria-invalid=true]').getAttribute('id')).toBe('newsletter-email');
  expect(await page.getByLabel('Email', { exact: true }).inputValue()).toBe('');
});

it('requires a photo, measures it, and then shows it', async () => {
  const page = await open();
  const upload = async (side: number): Promise<void> => {
    const buffer = Buffer.from(await UploadedFile.fakeImage('me.png', side, side).bytes());
    await page.locator('input[type=file]').setInputFiles({ name: 'me.png', mimeType: 'image/png', buffer });
    await submit(page, 'Upload');
  };
  await submit(page, 'Upload');
  expect(await page.locator('#photo-photo-error').textContent()).toMatch(/required/);
  await upload(40);
  expect(await page.locator('#photo-photo-error').textContent()).toMatch(/80 by 80/);
  await upload(120);
  expect(await page.getByAltText('Your upload').evaluate((image) => Reflect.get(image, 'naturalWidth'))).toBe(120);
});

it.each([
  ['light', 1200],
  ['dark', 340],
] as const)('keeps the %s page with errors accessible and within %i pixels', async (colorScheme, width) => {
  const page = await open({ colorScheme, viewport: { width, height: 800 } });
  await submit(page, 'Create account');
  await page.evaluate(axe.source);
  expect(await page.evaluate('axe.run().then(({ violations }) => violations.map(({ id }) => id))')).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(width);
});
