import { describeRoute, errorHandler, routesOf, toOpenApi } from '@formrequest/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa from 'koa';
import { booking, changes, dryRun, products, tree, webhook } from './requests.js';
import * as responses from './responses.js';
import { book, saveArticle, saveCategory, saveEvent, saveProducts } from './store.js';
import { swaggerUi } from './swagger-ui.js';

const router = new Router();

router.post(
  '/webhooks',
  describeRoute({
    operationId: 'receiveEvent',
    summary: 'Receive a signed event',
    tags: ['Shop'],
    security: [{ signature: [] }],
    responses: { 202: responses.receipt },
  }),
  webhook,
  (ctx) => {
    const event = webhook.from(ctx).typed();
    saveEvent(event);
    ctx.status = 202;
    ctx.body = { id: event.id };
  },
);

router.post(
  '/products/bulk',
  describeRoute({
    operationId: 'importProducts',
    summary: 'Add or replace up to 100 products',
    tags: ['Shop'],
    responses: { 200: responses.report },
  }),
  dryRun,
  products,
  (ctx) => {
    const { dry } = dryRun.from(ctx).typed();
    const rows = products.from(ctx).typed();
    if (!dry) saveProducts(rows);
    ctx.body = { count: rows.length, saved: !dry };
  },
);

router.post(
  '/categories',
  describeRoute({
    operationId: 'createCategory',
    summary: 'Add a tree of categories',
    tags: ['Shop'],
    responses: { 201: responses.category },
  }),
  tree,
  (ctx) => {
    ctx.status = 201;
    ctx.body = saveCategory(tree.from(ctx).typed());
  },
);

router.patch(
  '/articles/:id',
  describeRoute({
    operationId: 'updateArticle',
    summary: 'Change some fields of an article',
    tags: ['Blog'],
    responses: { 200: responses.article },
  }),
  changes,
  (ctx) => {
    const request = changes.from(ctx);
    const article = { ...request.article(), ...request.typed() };
    saveArticle(article);
    ctx.body = article;
  },
);

router.post(
  '/bookings',
  describeRoute({
    operationId: 'bookRoom',
    summary: 'Book a room that is free',
    tags: ['Rooms'],
    responses: { 201: responses.booking },
  }),
  booking,
  (ctx) => {
    ctx.body = book(booking.from(ctx).typed());
    ctx.status = 201;
  },
);

router.get('/openapi.json', async (ctx) => {
  const description = "The body's HMAC-SHA256 in hexadecimal, with the key `example-secret`.";
  ctx.body = await toOpenApi(routesOf(router), {
    info: { title: 'Example API', version: '1.0.0' },
    components: { securitySchemes: { signature: { type: 'apiKey', in: 'header', name: 'X-Signature', description } } },
  });
});

/** A JSON API on Koa. Its validation is in `requests.ts`. */
export const api = new Koa()
  .use(errorHandler())
  .use(bodyParser())
  .use(router.routes())
  .use(router.allowedMethods())
  .use(swaggerUi.routes());
