// The pages in `app` import the built package, which this folder links to as `formrequest`.
import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import express from 'express';
import type { Browser, Page } from 'playwright-core';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { bundleSize } from '../../browser/bundle-size.mjs';
import { launchChromium } from '../../browser/chromium.js';

/** What a sign-up form should download at most, in gzipped bytes. It is not met yet. */
const BUDGET = 25_000;

/** What it downloads, rounded up, so that it cannot grow unnoticed. */
const STATED_SIZE = 50_500;

const SIGN_UP_PAGE = `
  import { defineRules, Password, Rule } from 'formrequest';
  import { toFormSchema } from 'formrequest/form';

  export const schema = toFormSchema(defineRules({
    name: 'required|string|max:80',
    email: 'required|email',
    password: ['required', 'confirmed', Password.min(8).mixedCase()],
    plan: ['required', Rule.in(['free', 'pro'])],
    terms: 'accepted',
  }));
`;

const root = join(import.meta.dirname, '../../..');
const app = join(import.meta.dirname, 'app');
const outDir = mkdtempSync(join(tmpdir(), 'formrequest-forms-'));
const poll = <Value>(read: () => Value) => expect.poll(read, { timeout: 15_000 });

let browser: Browser;
let server: Server;
let posts: unknown[];
let png: Buffer;

beforeAll(async () => {
  execFileSync('node', ['scripts/build.mjs'], { cwd: root });
  const input = ['hook-form', 'tanstack', 'upload'].map((page) => join(app, `${page}.html`));
  await build({ root: app, logLevel: 'error', build: { outDir, rolldownOptions: { input } } });

  const { UploadedFile, Validator } = await import('formrequest');
  const { validate } = await import('formrequest/express');
  const { fakePresence } = await import('formrequest/testing');
  const { signUp } = await import('./app/rules.js');
  png = Buffer.from(await UploadedFile.fakeImage('a.png').bytes());
  Validator.configure({
    presence: fakePresence({ users: [{ email: 'ada@example.com' }], guests: [{ name: 'Alan' }, { name: 'Edsger' }] }),
  });
  const site = express().use((req, res, next) => {
    res.set('Content-Security-Policy', "default-src 'self'");
    if (req.method === 'POST') res.on('finish', () => posts.push(req.body));
    next();
  });
  site.use(express.static(outDir), express.json());
  site.post('/sign-up', validate(signUp), (_req, res) => void res.sendStatus(201));
  server = site.listen(0, '127.0.0.1');
  await once(server, 'listening');
  browser = await launchChromium();
}, 180_000);

afterAll(async () => {
  await browser?.close();
  server?.close();
  rmSync(outDir, { recursive: true });
});

/** Opens a page. Its `problems` are its uncaught errors, and what it did against the policy. */
async function open(name: string) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  posts = [];
  const problems: string[] = [];
  page.on('pageerror', ({ message }) => problems.push(message));
  await page.exposeFunction('report', (problem: string) => problems.push(problem));
  await page.addInitScript("addEventListener('securitypolicyviolation', (event) => report(event.blockedURI))");
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${name}.html`);
  return { page, problems };
}

async function fill(page: Page, values: Record<string, string>): Promise<void> {
  for (const [id, value] of Object.entries(values)) await page.fill(`[id="${id}"]`, value);
}

const messagesOn = (page: Page) => () =>
  page.$$eval('output:not(:empty)', (all) =>
    Object.fromEntries(all.map((each) => [each.getAttribute('for'), each.textContent])),
  );

describe.each(['hook-form', 'tanstack'])('the %s page', { timeout: 60_000 }, (name) => {
  it('shows its own errors, then those of the server, and sends what the server accepts', async () => {
    const { page, problems } = await open(name);
    await fill(page, { email: ' ', password: 'long enough', age: '17', born: '2024-01-01', 'guests.0.name': 'Alan' });
    await page.click('button');
    await poll(messagesOn(page)).toEqual({
      email: 'Email is required.',
      password: 'Password and its confirmation do not match.',
      age: 'Age must be 18 or more.',
      born: expect.stringMatching(/^Born must be earlier than .*2020/),
      terms: 'Please accept terms.',
      'address.city': 'Address city is required.',
      'guests.1.name': 'Name in entry 2 of guests is required.',
    });
    expect(posts).toEqual([]);

    await fill(page, { email: 'ada@example.com', password_confirmation: 'long enough', age: ' 36 ', born: '' });
    await fill(page, { 'address.city': 'Oslo', 'guests.1.name': 'Nobody' });
    await page.check('#terms');
    await page.click('button');
    await poll(messagesOn(page)).toEqual({
      email: 'This email is already in use.',
      'guests.1.name': 'Name in entry 2 of guests does not match any record.',
    });

    await fill(page, { email: 'grace@example.com', 'guests.1.name': 'Edsger' });
    await page.click('button');
    await poll(() => page.title()).toBe('201');
    expect(posts.at(-1)).toMatchObject({ age: ' 36 ', password_confirmation: 'long enough', terms: true, news: false });
    expect(problems).toEqual([]);
  });
});

it("judges the content of a file input's list", { timeout: 60_000 }, async () => {
  const { page, problems } = await open('upload');
  for (const [buffer, message] of [
    [undefined, 'Photo is required.'],
    [Buffer.from('text'), 'Photo must be an image file.'],
    [png, 'Sent.'],
  ]) {
    await page.setInputFiles('input', buffer ? { name: 'a.png', mimeType: 'image/png', buffer } : []);
    await page.click('button');
    await poll(() => page.textContent('output')).toBe(message);
  }
  expect(problems).toEqual([]);
});

it('would see a violation of the policy', async () => {
  const { page, problems } = await open('hook-form');
  await page.evaluate("void setTimeout('1')");
  await poll(() => problems).toEqual(['eval']);
});

it.each(['node_modules/typescript', 'test/node_modules/typescript5'])(
  'has pages that compile with %s',
  { timeout: 120_000 },
  (compiler) => {
    const result = spawnSync('node', [join(root, compiler, 'bin/tsc'), '-p', app], { encoding: 'utf8' });
    expect(result).toMatchObject({ stdout: '', status: 0 });
  },
);

describe('the download of a sign-up form', () => {
  let size: { firstLoad: number; lazy: number };

  beforeAll(async () => {
    size = await bundleSize(SIGN_UP_PAGE, app);
    console.info(`A sign-up form is ${size.firstLoad} bytes gzipped, against a budget of ${BUDGET}.`);
  });

  it('has no lazy part, and is no larger than the manual states', () => {
    expect(size.lazy).toBe(0);
    expect(size.firstLoad).toBeLessThanOrEqual(STATED_SIZE);
  });

  it.fails('is within the budget', () => {
    expect(size.firstLoad + size.lazy).toBeLessThanOrEqual(BUDGET);
  });
});
