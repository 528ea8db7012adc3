import type { Context, Middleware } from 'koa';
import { z } from 'zod';
import { database } from '../../examples/api/database.js';
import { isSigned } from '../../examples/api/signature.js';
import { type Category, findArticle, isFree } from '../../examples/api/store.js';

// What examples/api/requests.ts does, written with zod.

const text = z.string().trim().min(1);

const distinct = <Row>(key: keyof Row & string) =>
  z.superRefine<Row[]>((rows, context) => {
    rows.forEach((row, index) => {
      const isRepeated = rows.some((other) => other !== row && other[key] === row[key]);
      if (isRepeated) context.addIssue({ code: 'custom', path: [index, key], message: 'Repeated' });
    });
  });

const event = z.discriminatedUnion('type', [
  z.looseObject({ type: z.literal('order.paid'), id: z.string().regex(/\S/), amount: z.int().min(0) }),
  z.looseObject({ type: z.literal('order.noted'), id: z.string().regex(/\S/), note: z.string() }),
]);

const product = z.object({ sku: text.max(20), price: z.int().min(0), category_id: z.int() });

const inCategories = z.superRefine<{ category_id: number }[]>((rows, context) => {
  const ids = JSON.stringify(rows.map((row) => row.category_id));
  const missing = database.all('select key from json_each(?) where value not in (select id from categories)', ids);
  for (const { key } of missing) context.addIssue({ code: 'custom', path: [Number(key), 'category_id'] });
});

const summary = z.string().trim().max(200);
const article = z.object({
  title: text.max(80),
  summary: summary.transform((value) => value || null).nullable(),
  markdown: z.string().max(10000),
});

const category: z.ZodType<Category> = z.lazy(() =>
  z.object({ name: text.max(40), children: z.array(category).check(distinct('name')).optional() }),
);

const room = z.int().refine((id) => database.get('select 1 from rooms where id = ?', id), 'No such room');
const when = ({ issues }: z.core.ParsePayload) => issues.length === 0;
const stay = z
  .object({ room_id: room, arrival: z.iso.date(), departure: z.iso.date() })
  .refine(({ arrival, departure }) => arrival < departure, { path: ['departure'], error: 'Too early', when })
  .refine(isFree, { path: ['room_id'], error: 'That room is taken on those days.', when });

export const webhook = validate(event, { refusal: (ctx) => !isSigned(ctx) && 403 });
export const dryRun = validate(z.object({ dry: z.stringbool().default(false) }), { from: 'query' });
export const products = validate(z.array(product).min(1).max(100).check(distinct('sku'), inCategories));
export const changes = validate(article.partial(), { refusal: (ctx) => !findArticle(ctx.params.id) && 404 });
export const tree = validate(category);
export const booking = validate(stay);

// The middleware

type Options = { from?: 'query'; refusal?: (ctx: Context) => number | false };

function validate<Schema extends z.ZodType>(schema: Schema, { from, refusal }: Options = {}) {
  const outputs = new WeakMap<object, z.output<Schema>>();
  const middleware: Middleware = async (ctx, next) => {
    const status = refusal?.(ctx) || (!from && ctx.is('json') === false && 415);
    if (status) return refuse(ctx, status);
    const result = await schema.safeParseAsync(from ? ctx.query : ctx.request.body);
    if (!result.success) return refuse(ctx, 422, result.error.issues.map(toError));
    outputs.set(ctx, result.data);
    return next();
  };
  return Object.assign(middleware, { from: (ctx: object) => outputs.get(ctx) as z.output<Schema> });
}

function refuse(ctx: Context, status: number, errors?: object[]): void {
  ctx.status = status;
  ctx.body = { type: 'about:blank', title: ctx.message, status, errors };
  ctx.type = 'application/problem+json';
}

function toError({ path, code, message }: z.core.$ZodIssue): object {
  return { pointer: ['#', ...path].join('/'), code, detail: message };
}
