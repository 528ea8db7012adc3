import { UploadedFile } from '@formrequest/express';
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

it("keeps the newsletter's error and input out of the sign-up form", async () => {
  const { text } = await browser().post('/newsletter').type('form').send({ email: 'nope' });
  expect([errorIn(text, 'sign-up-email'), errorIn(text, 'newsletter-email')]).toEqual([
    '',
    expect.stringMatching(/email/),
  ]);
  expect(text.match(/id="\S+" value="nope"/g)).toEqual(['id="newsletter-email" value="nope"']);
});

it.each([
  ['text named .png', async () => Buffer.from('Hello'), /image/],
  ['a small image', () => png(79), /80 by 80/],
  ['an image over 500 KB', async () => Buffer.concat([await png(80), Buffer.alloc(501 * 1024)]), /500/],
  ["a file over the parser's limit", async () => Buffer.alloc(6 * 1024 * 1024), /too large/],
])('refuses %s as a photo', async (_name, content, message) => {
  const { text } = await browser()
    .post('/photo')
    .attach('photo', await content(), 'a.png');
  expect(errorIn(text, 'photo-photo')).toMatch(message);
});

it('shows a good photo', async () => {
  await browser()
    .post('/photo')
    .attach('photo', await png(80), 'a.png')
    .expect(200, /src="data:image\/png;base64,/);
});
