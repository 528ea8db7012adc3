import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { UploadedFile } from '@formrequest/core';
import axe from 'axe-core';
import type { Browser } from 'puppeteer-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { site } from '../../../examples/site/app.js';
import { browsers } from './browsers.js';
import { Visitor } from './visitor.js';

const TAKEN = 'That address already has an account.';
const PHONE = { width: 375, height: 553 };
const MESSAGES = '.error:not(:empty)';

/** The start of a photo from an iPhone, which names its format. */
const HEIC = Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic'.padEnd(200, '\0'), 'latin1');

const png = (side: number): Promise<Uint8Array> => UploadedFile.fakeImage('me.png', side, side).bytes();
const newAddress = (): string => `${randomUUID().slice(0, 8)}@example.com`;

/** The site for a browser whose scripts do not load. */
const withoutScripts: RequestListener = (req, res) =>
  req.url?.endsWith('.js') ? res.writeHead(404).end() : site(req, res);

describe.each(browsers)('the example site in $name', { timeout: 90_000 }, ({ name, launch }) => {
  let browser: Browser;

  beforeAll(async () => {
    browser = await launch();
  });

  afterAll(() => browser?.close());

  async function visit({
    viewport = { width: 1100, height: 800 },
    listener = site as RequestListener,
    path = '/',
  } = {}) {
    const server = createServer(listener).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const goOffline = (): void => server.close().closeAllConnections();
    const context = await browser.createBrowserContext();
    onTestFinished(() => context.close().finally(goOffline));
    const page = await context.newPage();
    await page.setViewport(viewport);
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`);
    return Object.assign(new Visitor(page), { goOffline });
  }

  it('checks a field when it is left, and makes no account until the form is sent', async () => {
    const visitor = await visit();
    await visitor.type('#sign-up-email', 'ada@example.com\t');
    await visitor.sees(MESSAGES, [TAKEN]);
    await visitor.fillSignUp('Grace', newAddress());
    await visitor.sees(MESSAGES, []);
    await visitor.submit('#sign-up');
    await visitor.sees('[role=status]', ['Welcome, Grace. Your account is ready.']);
  });

  it('takes the red off a corrected value before the field is left', async () => {
    const visitor = await visit();
    await visitor.submit('#sign-up');
    await visitor.type('#sign-up-password', 'short');
    await visitor.sees('#sign-up-password-error', [expect.stringMatching(/at least 8/)]);
    await visitor.page.keyboard.type(' no more');
    await visitor.sees('#sign-up-password-error', ['']);
    await visitor.sees('.valid[aria-invalid=false]:focus', ['password'], 'name');
  });

  it('asks the server only about a well-formed address, and sends it no password', async () => {
    const bodies: unknown[] = [];
    const listener: RequestListener = (req, res) => {
      if (req.method === 'POST') res.on('finish', () => bodies.push(Reflect.get(req, 'body')));
      site(req, res);
    };
    const visitor = await visit({ listener });
    await visitor.type('#sign-up-name', ' \t');
    await visitor.type('#sign-up-password', 'short\t');
    await visitor.type('#sign-up-email', 'nope\t');
    await visitor.sees('[aria-invalid=true]', ['name', 'email', 'password'], 'name');
    await visitor.paste('#sign-up-email', 'ada@example.co');
    await visitor.page.type('#sign-up-email', 'm');
    await visitor.sees('#sign-up-email-error', [TAKEN]);
    expect(bodies).toEqual([{ email: 'ada@example.com', submission: expect.any(String) }]);
  });

  it('judges changed values while offline, but calls no address free', async () => {
    const visitor = await visit();
    await visitor.type('#sign-up-email', `${newAddress()}\t`);
    await visitor.type('#sign-up-password', 'short\t');
    await visitor.sees('.valid, [aria-invalid=true]', ['email', 'password'], 'name');
    visitor.goOffline();
    await visitor.type('#sign-up-email', 'nope\t');
    await visitor.type('#sign-up-password', 'long enough');
    await visitor.sees('.valid', ['password'], 'name');
    await visitor.sees('[aria-invalid=true]', ['email'], 'name');
    await visitor.type('#sign-up-email', `${newAddress()}\t`);
    await visitor.sees('.valid, [aria-invalid=true]', ['password'], 'name');
  });

  it('brings a failed form back once with its errors and input, without scripts', async () => {
    const visitor = await visit({ listener: withoutScripts });
    await visitor.fillSignUp('"><img src=x>', 'nope', 'short');
    await visitor.page.click('[value=team]');
    await visitor.submit('#sign-up');
    await visitor.sees('[aria-invalid=true]', ['email', 'password'], 'name');
    await visitor.sees('#sign-up .field > input, :checked', ['"><img src=x>', 'nope', '', 'team', 'on'], 'value');
    await visitor.page.reload();
    await visitor.sees('[aria-invalid=true]', []);
  });

  it('welcomes a double click on Create account, without scripts', async () => {
    // A second click makes the browser give up the first answer. A 204 has the same effect, with no race.
    let isAnswered = false;
    const listener: RequestListener = (req, res) => {
      if (req.method === 'POST' && !isAnswered) {
        const writeHead = res.writeHead.bind(res);
        res.writeHead = () => writeHead(204);
        res.on('finish', () => {
          isAnswered = true;
        });
      }
      withoutScripts(req, res);
    };
    const visitor = await visit({ listener });
    await visitor.fillSignUp('Grace', newAddress());
    await visitor.page.click('#sign-up button');
    await expect.poll(() => isAnswered, { timeout: 15_000 }).toBe(true);
    await visitor.sees('#sign-up-name', ['Grace'], 'value');
    await visitor.page.click('#sign-up button');
    await visitor.sees(`[role=status], ${MESSAGES}`, ['Welcome, Grace. Your account is ready.']);
  });

  it('refuses Élise after élise', async () => {
    const visitor = await visit();
    await visitor.fillSignUp('Élise', `élise@${name}.example`);
    await visitor.submit('#sign-up');
    await visitor.fillSignUp('Élise', `Élise@${name}.example`);
    await visitor.submit('#sign-up');
    await visitor.sees(`[role=status], ${MESSAGES}`, [TAKEN]);
  });

  it('shows each success once, and not above a later refusal', async () => {
    const visitor = await visit();
    await visitor.type('#newsletter-email', 'ada@example.com');
    await visitor.submit('#newsletter');
    await visitor.sees('[role=status]', ['ada@example.com is on the list.']);
    await visitor.upload('me.png', await png(120));
    await visitor.sees('[role=status]', ['Photo saved.']);
    await visitor.upload('me.png', await png(40));
    await visitor.sees(`[role=status], ${MESSAGES}`, [expect.stringMatching(/80 by 80/)]);
    await visitor.page.reload();
    await visitor.sees('[role=status]', []);
    await visitor.sees('img.photo', [120], 'naturalWidth');
  });

  it('accepts only a photo that it can show, and names the formats and the limit', async () => {
    const visitor = await visit();
    for (const [file, bytes, message] of [
      ['me.heic', HEIC, /must be a JPEG, PNG, GIF, WebP or AVIF/],
      ['me.png', (await png(120)).subarray(0, 40), /damaged.* JPEG, PNG, GIF, WebP or AVIF/],
      ['me.png', Buffer.concat([await png(120), Buffer.alloc(6_000_000)]), /500 KB/],
    ] as const) {
      await visitor.upload(file, bytes);
      await visitor.sees(`[role=status], img.photo, ${MESSAGES}`, [expect.stringMatching(message)]);
    }
  });

  it('brings the messages of an empty sign-up, and then the greeting, into view on a phone', async () => {
    const visitor = await visit({ viewport: PHONE });
    await visitor.submit('#sign-up');
    await visitor.seesInView(`[for=sign-up-name], ${MESSAGES}`, 5);
    await visitor.fillSignUp('Grace', newAddress());
    await visitor.submit('#sign-up');
    await visitor.seesInView('[role=status]', 1);
  });

  it.each([
    ['#newsletter', 'newsletter-email'],
    ['#photo', 'photo-photo'],
  ])('puts the focus on the wrong field of %s, with its message in view', async (form, id) => {
    const visitor = await visit({ viewport: PHONE, path: `/${form}` });
    await visitor.submit(form);
    await visitor.sees('[aria-invalid=true], :focus', [id], 'id');
    await visitor.seesInView(MESSAGES, 1);
  });

  it('answers a long paste on the page', async () => {
    const visitor = await visit({ viewport: PHONE });
    await visitor.paste('#sign-up-name', 'x'.repeat(120_000));
    await visitor.paste('#sign-up-email', 'kept@example.com');
    await visitor.submit('#sign-up');
    await visitor.sees('#sign-up-name-error', [expect.stringMatching(/80 characters/)]);
    await visitor.sees('#sign-up-email', ['kept@example.com'], 'value');
    for (const form of ['#sign-up', '#newsletter']) {
      await visitor.paste(`${form}-email`, 'x'.repeat(600_000));
      await visitor.submit(form);
      await visitor.sees(`${form} [role=alert]:focus`, [expect.stringMatching(/too much text/)]);
      await visitor.seesInView('[role=alert]', 1);
    }
  });

  it('shows the form at its own address', async () => {
    const visitor = await visit({ viewport: PHONE, path: '/sign-up' });
    await visitor.seesInView('#sign-up-title', 1);
  });

  it.each([1200, 320])('keeps the page with errors accessible, and all in its card, at %i pixels', async (width) => {
    const visitor = await visit({ viewport: { width, height: 800 } });
    const { page } = visitor;
    // Firefox cannot be told which colours its visitor prefers.
    if (name === 'Chromium' && width === 320)
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    await visitor.submit('#sign-up');
    await page.evaluate(axe.source);
    expect(await page.evaluate('axe.run().then(({ violations }) => violations.map(({ id }) => id))')).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(width);
    const stickingOut = await page.$$eval('form *', (elements) =>
      elements
        .filter((each) => each.getBoundingClientRect().right > each.closest('form').getBoundingClientRect().right + 0.5)
        .map((each) => each.outerHTML),
    );
    expect(stickingOut).toEqual([]);
  });
});
