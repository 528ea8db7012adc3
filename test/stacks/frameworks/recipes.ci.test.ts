import 'reflect-metadata';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type INestApplication, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { createInstance } from 'i18next';
import { LanguageDetector } from 'i18next-http-middleware';
import jwt from 'jsonwebtoken';
import { finalize } from 'rxjs';
import supertest from 'supertest';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { asShown } from '../../project/manual/pages.js';
import { createApp as withJwt } from './recipes/express-jwt.js';
import { createApp as withI18next } from './recipes/i18next.js';
import { Posts } from './recipes/nest-app.js';
import { PostsController } from './recipes/nest-controller.js';

const root = join(import.meta.dirname, '../../..');

it.each(['nest-interceptor', 'nest-controller', 'express-jwt'])('the manual shows %s as it is', (name) => {
  const recipe = readFileSync(join(import.meta.dirname, `recipes/${name}.ts`), 'utf8');
  expect(readFileSync(join(root, 'docs/frameworks.md'), 'utf8')).toContain(asShown(recipe));
});

it('the recipes compile', { timeout: 180_000 }, () => {
  const { stdout, status } = spawnSync(join(root, 'node_modules/.bin/tsc'), ['-p', import.meta.dirname], {
    encoding: 'utf8',
  });
  expect([stdout, status]).toEqual(['', 0]);
});

describe('NestJS', () => {
  let app: INestApplication;
  const outer = { started: 0, finished: 0 };
  const put = (id, user = 'ada') => supertest(app.getHttpServer()).put(`/posts/${id}`).set('x-user', user);

  beforeAll(async () => {
    class AppModule {}
    Module({ controllers: [PostsController], providers: [Posts] })(AppModule);
    app = await NestFactory.create(AppModule, { logger: false });
    app.useGlobalInterceptors({
      intercept: (_context, next) => ++outer.started && next.handle().pipe(finalize(() => outer.finished++)),
    });
    await app.listen(0, '127.0.0.1');
  });
  afterAll(() => app.close());

  it("authorize() sees the guard's user, and each request has its own instance", async () => {
    await put(1).send({ title: ' Hi ' }).expect(200, { id: 1, author: 'ada', title: 'Hi' });
    await put(1, 'bob').send({ title: 'Hi' }).expect(403, { message: 'You are not allowed to do this.' });
  });

  it('judges the fields and the file that FileInterceptor parsed', async () => {
    const { body } = await put(1).field('title', '').attach('cover', Buffer.from('text'), 'a.png').expect(422);
    expect(Object.keys(body.errors)).toEqual(['title', 'cover']);
  });

  it("answers 404 for a missing model, and leaves a hook's error to Nest", async () => {
    await put(2).send({ title: 'Hi' }).expect(404);
    await put(500).send({ title: 'Hi' }).expect(500, { statusCode: 500, message: 'Internal server error' });
  });

  it('lets an outer interceptor finish after a refusal', async () => {
    await put(1).send({}).expect(422);
    await vi.waitFor(() => expect(outer.finished).toBe(outer.started));
    expect(outer.started).toBeGreaterThan(0);
  });
});

it("express-jwt's token is the user", async () => {
  const secret = 'a secret for tests';
  const patch = () => supertest(withJwt(secret)).patch('/users/7').send({ name: 'Ada' });
  await patch()
    .auth(jwt.sign({ sub: '7' }, secret), { type: 'bearer' })
    .expect(200, { name: 'Ada' });
  await patch()
    .auth(jwt.sign({ sub: '8' }, secret), { type: 'bearer' })
    .expect(403);
  await patch().expect(401);
});

it("i18next chooses each request's language, and words names and messages", async () => {
  const i18next = createInstance().use(LanguageDetector);
  await i18next.init({
    fallbackLng: 'en',
    resources: {
      en: { translation: { fields: { name: 'full name' }, errors: { tooYoung: 'You must be :min or older.' } } },
      de: { translation: { fields: { name: 'Rufname' }, errors: { tooYoung: 'Erst ab :min Jahren.' } } },
    },
  });
  const app = withI18next(i18next);
  const errorsIn = async (language) =>
    (await supertest(app).post('/users').set('accept-language', language).send({ age: 9 }).expect(422)).body.errors;
  const [german, french] = await Promise.all([errorsIn('de-AT'), errorsIn('fr')]);
  expect(german).toEqual({ name: ['Bitte füllen Sie „Rufname“ aus.'], age: ['Erst ab 18 Jahren.'] });
  expect(french).toEqual({ name: ['Full name is required.'], age: ['You must be 18 or older.'] });
});
