import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Context } from 'koa';

/** A real app reads this from its environment. */
const SECRET = 'example-secret';

/** What a webhook's sender puts into `X-Signature`. */
export function sign(body: string): string {
  return createHmac('sha256', SECRET).update(body).digest('hex');
}

/** Whether a request has the signature of its body as it was sent. */
export function isSigned(ctx: Context): boolean {
  const given = Buffer.from(ctx.get('X-Signature'));
  const expected = Buffer.from(sign(ctx.request.rawBody ?? ''));
  return given.length === expected.length && timingSafeEqual(given, expected);
}
