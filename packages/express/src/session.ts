import type { Session } from '@formrequest/core/adapter';

/** `req.session`, with what its library needs. */
export function sessionOf(req: { readonly headers: object; readonly session?: unknown }): Session | undefined {
  const data = req.session as Session['data'] | null | undefined;
  if (!data) return undefined;
  if (typeof data.then === 'function') {
    throw new Error("req.session is a promise, which cannot keep a form's errors. Await getIronSession().");
  }
  const { save } = data;
  // cookie-session sets `sessionOptions`. It has no `save()`, but apps give it an empty one for Passport's sake.
  if (typeof save !== 'function' || Object.hasOwn(req, 'sessionOptions')) return { data, inCookie: true };
  return {
    data,
    // `updateConfig()` is iron-session's, and `sessionStore` is express-session's.
    inCookie: typeof data.updateConfig === 'function',
    manualSave: !Object.hasOwn(req, 'sessionStore'),
    // express-session calls back, and iron-session returns a promise.
    save: () =>
      new Promise((resolve, reject) => {
        const result = save.call(data, (error: unknown) => (error ? reject(error) : resolve()));
        if (typeof result?.then === 'function') result.then(() => resolve(), reject);
      }),
  };
}
