import { randomUUID } from 'node:crypto';
import { UploadedFile } from '@formrequest/express';
import sharp from 'sharp';
import supertest from 'supertest';
import { expect, it } from 'vitest';
import { site } from './app.js';

function browser(): ReturnType<typeof supertest.agent> {
  return supertest.agent(site).accept('text/html').redirects(1);
}

function errorIn(page: string, id: string): string | undefined {
  return new RegExp(`id="${id}-error"[^>]*>([^<]*)`).exec(page)?.[1];
}

async function png(side: number): Promise<Buffer> {
  return Buffer.from(await UploadedFile.fakeImage('a.png', side, side).bytes());
}

function picture(): ReturnType<typeof sharp> {
  return sharp({ create: { width: 400, height: 400, channels: 3, background: 'teal' } });
}

function signUp(input: object): ReturnType<ReturnType<typeof browser>['post']> {
  const fields = { name: 'Alan', password: 'long enough', plan: 'pro', terms: 'on' };
  return browser()
    .post('/sign-up')
    .type('form')
    .send({ ...fields, ...input });
}

it("shows a failed sign-up's errors and input, escaped and without the password", async () => {
  const input = { name: '"><script>', email: 'ada@example.com', password: 'hunter2', plan: 'pro' };
  const { text } = await browser().post('/sign-up').type('form').send(input).expect(200);
  expect(errorIn(text, 'sign-up-email')).toBe('That address already has an account.');
  expect(text).toContain('value="&#34;&#62;&#60;script&#62;"');
  expect(text).toContain('value="pro" checked');
  expect(text).not.toContain('hunter2');
});

it('goes back to the page that was loaded, though its policy withholds the Referer', async () => {
  const visitor = browser();
  await visitor.get('/?from=ad').expect('Referrer-Policy', 'no-referrer');
  await visitor.post('/sign-up').redirects(0).expect('Location', '/?from=ad');
});

it('welcomes a good sign-up', async () => {
  const input = { name: '<Grace>', email: 'grace@example.com', password: 'long enough', plan: 'pro', terms: 'on' };
  await browser()
    .post('/sign-up')
    .type('form')
    .send(input)
    .expect(200, /Welcome, &#60;Grace&#62;/);
});

it('takes the same form twice as one sign-up, but no other form or password', async () => {
  const input = { email: 'alan@example.com', submission: randomUUID() };
  await Promise.all([signUp(input).expect(/Welcome, Alan/), signUp(input).expect(/Welcome, Alan/)]);
  await signUp(input).expect(/Welcome, Alan/);
  for (const other of [{ password: 'another one' }, { submission: randomUUID() }, { submission: '' }]) {
    await signUp({ ...input, ...other }).expect(/already has an account/);
  }
});

it('knows an address however its letters are written', async () => {
  await signUp({ email: 'élise@example.com' }).expect(/Welcome/);
  for (const email of ['Élise@example.com', 'E\u0301lise@EXAMPLE.com']) {
    await signUp({ email }).expect(/already has an account/);
  }
});

it('gives a script JSON for a body that is too large', async () => {
  await supertest(site)
    .post('/sign-up')
    .send({ name: 'x'.repeat(200_000) })
    .expect(413)
    .expect('Content-Type', /json/);
});

it("keeps the newsletter's error and input out of the sign-up form", async () => {
  const { text } = await browser().post('/newsletter').type('form').send({ email: 'nope' });
  expect([errorIn(text, 'sign-up-email'), errorIn(text, 'newsletter-email')]).toEqual([
    '',
    expect.stringMatching(/email/),
  ]);
  expect(text.match(/id="\S+" value="nope"/g)).toEqual(['id="newsletter-email" value="nope"']);
});

it.each([
  ['text named .png', async () => Buffer.from('Hello'), /JPEG, PNG, GIF, WebP or AVIF/],
  ['the first 40 bytes of a PNG', async () => (await png(80)).subarray(0, 40), /damaged.*JPEG, PNG/],
  ['half a JPEG', async () => (await picture().jpeg().toBuffer()).subarray(0, 600), /damaged/],
  ['a small image', () => png(79), /80 by 80/],
  ['an image over 500 KB', async () => Buffer.concat([await png(80), Buffer.alloc(501 * 1024)]), /500/],
  ["a file over the parser's limit", async () => Buffer.alloc(6 * 1024 * 1024), /500 KB/],
])('refuses %s as a photo', async (_name, content, message) => {
  const { text } = await browser()
    .post('/photo')
    .attach('photo', await content(), 'a.png');
  expect(errorIn(text, 'photo-photo')).toMatch(message);
});

it.each(['jpeg', 'png', 'gif', 'webp', 'avif'] as const)('shows a good photo in %s', async (format) => {
  await browser()
    .post('/photo')
    .attach('photo', await picture().toFormat(format).toBuffer(), `a.${format}`)
    .expect(200, new RegExp(`src="data:image/${format};base64,`));
});
