import { errorHandler, routesOf, toOpenApi } from '@formrequest/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa, { type ParameterizedContext } from 'koa';
import { createCustomer, findCustomer, listCustomers, updateCustomer } from './customers.js';
import { create, list, show, update } from './requests.js';

const router = new Router();

router.get('/customers', list, (ctx) => {
  const listing = list.from(ctx).typed();
  ctx.body = { data: listCustomers(listing), page: listing.page, per_page: listing.per_page };
});

router.post('/customers', create, (ctx) => {
  ctx.body = createCustomer(create.from(ctx).typed());
  ctx.status = 201;
});

router.get('/customers/:id', show, (ctx) => {
  sendCustomer(ctx, findCustomer(show.from(ctx).typed().id));
});

router.patch('/customers/:id', update, (ctx) => {
  const { id, ...fields } = update.from(ctx).typed();
  sendCustomer(ctx, updateCustomer(id, fields));
});

router.get('/openapi.json', async (ctx) => {
  ctx.body = await toOpenApi(routesOf(router), { info: { title: 'Customers', version: '1.0.0' } });
});

function sendCustomer(ctx: ParameterizedContext, customer: object | undefined): void {
  ctx.body = customer ?? { message: 'There is no such customer.' };
  ctx.status = customer ? 200 : 404;
}

/** A small REST API on Koa. Its validation is in `requests.ts`. */
export const api = new Koa()
  .use(errorHandler({ bodyErrors: true }))
  .use(bodyParser())
  .use(router.routes())
  .use(router.allowedMethods());
