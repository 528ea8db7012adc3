import type { Middleware } from 'koa';
import { z } from 'zod';
import { database } from '../../examples/api/database.js';

// What examples/api/requests.ts does, written with zod.

function validate<Schema extends z.ZodType>(schema: Schema) {
  const middleware: Middleware = (ctx, next) => {
    const result = schema.safeParse({ ...ctx.query, ...(ctx.request.body as object), ...ctx.params });
    ctx.state.input = result.data;
    if (result.success) return next();
    const errors: Record<string, string[]> = {};
    for (const { path, message } of result.error.issues) errors[path.join('.')] ??= [message];
    Object.assign(ctx, { status: 422, body: { message: 'The input is invalid.', errors } });
  };
  return Object.assign(middleware, {
    from: (ctx: { state: { input?: unknown } }) => ctx.state.input as z.output<Schema>,
  });
}

const id = z.coerce.number().int().min(1);
const text = z.string().trim().min(1);
const status = z.enum(['active', 'blocked', 'closed']);

const address = z
  .object({ street: text.max(120), city: text.max(80), country: z.enum(['DE', 'US']), state: text.length(2).nullish() })
  .refine(({ country, state }) => country !== 'US' || state, { path: ['state'], error: 'Required in the US' });

const customer = z.object({
  name: text.max(80),
  email: text.toLowerCase().pipe(z.email()),
  status,
  billing: address,
  shipping: address.nullish(),
  payment: z.discriminatedUnion('type', [
    z.object({ type: z.literal('card'), token: text }),
    z.object({ type: z.literal('bank'), iban: text }),
  ]),
});

const unique = z.refine<{ id?: number; email?: string }>(
  ({ id = 0, email }) => !email || !database.get('select 1 from customers where email = ? and id != ?', [email, id]),
  { path: ['email'], error: 'Already taken' },
);

export const list = validate(
  z.object({
    page: id.max(10000).default(1),
    per_page: id.max(100).default(20),
    sort: z.enum(['name', 'created']).default('name'),
    status: z.preprocess((value) => (typeof value === 'string' ? value.split(',') : value), status.array().optional()),
  }),
);
export const show = validate(z.object({ id }));
export const create = validate(customer.extend({ status: status.default('active') }).check(unique));
export const update = validate(customer.partial().extend({ id }).check(unique));
