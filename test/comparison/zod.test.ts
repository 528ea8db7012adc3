import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { errorHandler } from '@formrequest/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa from 'koa';
import supertest from 'supertest';
import { describe, expect, it } from 'vitest';
import * as ours from '../../examples/api/requests.js';
import { sign } from '../../examples/api/signature.js';
import { type Answer, INPUTS, type Input } from './inputs.js';
import * as zods from './zod-requests.js';

/** An app whose routes answer with what their validation gave. */
function echoing(app: Koa, { webhook, dryRun, products, changes, tree, booking }, read) {
  const echo = (middleware) => [middleware, (ctx) => Object.assign(ctx, { body: read(middleware.from(ctx)) })];
  const router = new Router()
    .post('/webhooks', ...echo(webhook))
    .post('/products/bulk', dryRun, products, (ctx) => {
      ctx.body = { ...read(dryRun.from(ctx)), rows: read(products.from(ctx)) };
    })
    .patch('/articles/:id', ...echo(changes))
    .post('/categories', ...echo(tree))
    .post('/bookings', ...echo(booking));
  app.silent = true;
  return supertest(app.use(bodyParser()).use(router.routes()).callback());
}

/** For each input that gets a wrong answer, that answer. */
async function wrongAnswers(client): Promise<Record<string, Answer>> {
  const found: Record<string, Answer> = {};
  for (const input of INPUTS) {
    const answer = await ask(client, input);
    if (!isDeepStrictEqual(answer, input.answer)) found[input.title] = answer;
  }
  return found;
}

async function ask(client, { path, body, headers, answer }: Input): Promise<Answer> {
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  const response = await client[path.startsWith('/articles') ? 'patch' : 'post'](path)
    .set({ Accept: 'application/json', 'Content-Type': 'application/json', 'X-Signature': sign(text), ...headers })
    .send(text);
  if ('status' in answer || ![200, 422].includes(response.status)) return { status: response.status };
  if (response.status === 200) return { gets: response.body };
  return { wrong: [...new Set<string>(response.body.errors.map(({ pointer }) => pointer.slice(1)))].sort() };
}

/** Biome formats both files. Blank lines, comments and imports do not count. */
function countLines(source: string): number {
  return source.split('\n').filter((line) => !/^\s*($|\/\/|\/\*|import )/.test(line)).length;
}

describe('the API example and the same with zod', () => {
  it('lists our wrong answers', async () => {
    const client = echoing(new Koa().use(errorHandler()), ours, (request) => request.typed());
    expect(await wrongAnswers(client)).toEqual({
      // Text of several lines is never trimmed.
      '/articles/1: a summary of two lines with spaces around': { gets: { summary: ' a\nb ' } },
      // As in Laravel, `after` fails where the other field is no date.
      '/bookings: a word as the arrival': { wrong: ['/arrival', '/departure'] },
    });
  });

  it("lists zod's wrong answers", async () => {
    expect(await wrongAnswers(echoing(new Koa(), zods, (input) => input))).toEqual({
      // A check across values waits until all have their types. A `when` of its own for each could change that.
      '/products/bulk: an unknown category beside a missing price': { wrong: ['/0/price'] },
      '/bookings: an object as the room, and swapped days': { wrong: ['/room_id'] },
      // The stack overflows.
      '/categories: 20,000 levels': { status: 500 },
    });
  });

  it('counts the inputs and the lines', () => {
    const read = (file: string) => readFileSync(new URL(file, import.meta.url), 'utf8');
    const [schemas = '', middleware = ''] = read('zod-requests.ts').split('// The middleware');
    expect({
      inputs: INPUTS.length,
      ours: countLines(read('../../examples/api/requests.ts')),
      zodSchemas: countLines(schemas),
      zodMiddleware: countLines(middleware),
    }).toEqual({ inputs: 72, ours: 37, zodSchemas: 39, zodMiddleware: 21 });
  });
});
