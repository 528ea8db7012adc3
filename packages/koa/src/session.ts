import type { Session } from '@formrequest/core/adapter';
import type { ParameterizedContext } from 'koa';

/** `ctx.session`, with what its library needs. Only koa-session and iron-session keep one in a cookie. */
export function sessionOf(ctx: ParameterizedContext): Session | undefined {
  const data = ctx.session;
  if (!data) return undefined;
  if (typeof data.then === 'function') {
    throw new Error(
      "ctx.session is a promise, which cannot keep a form's errors. Await getIronSession(), or turn koa-generic-session's defer off.",
    );
  }
  // koa-session gives a session in a store an external key.
  if (typeof data.manuallyCommit === 'function') {
    return { data, inCookie: data.externalKey === undefined, save: async () => data.manuallyCommit() };
  }
  // A library without `save()`, such as koa-generic-session, writes to its store before Koa responds.
  if (typeof data.save !== 'function') return { data, inCookie: false };
  // `updateConfig()` is iron-session's.
  return { data, inCookie: typeof data.updateConfig === 'function', manualSave: true, save: async () => data.save() };
}
