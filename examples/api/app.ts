import { errorHandler, routesOf, toOpenApi, validate } from '@formrequest/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa from 'koa';
import { NewsletterRequest } from '../requests/newsletter-request.js';
import { SignUpRequest } from '../requests/sign-up-request.js';
import { createUser } from '../users.js';

const router = new Router();

router.post('/users', validate(SignUpRequest), async (ctx) => {
  const user = SignUpRequest.from(ctx).validated();
  ctx.body = { id: await createUser(user), name: user.name, email: user.email, plan: user.plan };
  ctx.status = 201;
});

router.post('/subscriptions', validate(NewsletterRequest), (ctx) => {
  ctx.body = NewsletterRequest.from(ctx).validated();
  ctx.status = 201;
});

router.get('/openapi.json', async (ctx) => {
  ctx.body = await toOpenApi(routesOf(router), { info: { title: 'FormRequest example', version: '1.0.0' } });
});

/** A JSON API on Koa, guarded by the same request classes as the Express site. */
export const api = new Koa().use(errorHandler()).use(bodyParser()).use(router.routes()).use(router.allowedMethods());
