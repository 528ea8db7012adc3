import type { Response } from 'express';

/** iron-session's cookie, which is set a moment after its `save()` is called. */
const SEALED_COOKIE = /^[^=]+=Fe26\./;

/**
 * Runs a task when a response's status and headers are settled, and holds the response's end back for a promise that
 * it returns. Express has no hook for this, and session libraries wrap the same methods. The task may run twice, since
 * `writeHead()` can add headers. It gets the body where that is sent as one text. The response leaves even if it fails.
 */
export function beforeHeaders(res: Response, task: (status: number, body?: string) => Promise<void> | undefined): void {
  const { writeHead, end, send } = res;
  let body: string | undefined;
  let pending: Promise<unknown> | undefined;
  let isEnded = false;
  const run = (status: number): void => {
    const result = isEnded || pending ? undefined : task(status, body);
    if (result) pending = Promise.allSettled([result]);
  };
  // What `send()` hands to `end()` is bytes, or nothing at all for a 304.
  res.send = (...parameters: unknown[]): Response => {
    if (typeof parameters[0] === 'string') body = parameters[0];
    return Reflect.apply(send, res, parameters);
  };
  res.writeHead = (status: number, ...rest: unknown[]): Response => {
    run(status);
    return Reflect.apply(writeHead, res, [status, ...rest]);
  };
  res.end = (...parameters: unknown[]): Response => {
    if (typeof parameters[0] === 'string') body ??= parameters[0];
    run(res.statusCode);
    isEnded = true;
    if (!pending) return Reflect.apply(end, res, parameters);
    const unseal = seal(res);
    pending.then(() => {
      pending = undefined;
      unseal();
      try {
        Reflect.apply(end, res, parameters);
      } catch (error) {
        res.destroy(error as Error);
      }
    });
    return res;
  };
}

/** Makes a response that is held back count as sent, so that nothing can change it. It returns the way back. */
function seal(res: Response): () => void {
  const { statusCode, statusMessage, setHeader } = res;
  const ignore = (): Response => res;
  const cookies = [res.getHeader('set-cookie') ?? []].flat().map(String);
  const overrides = {
    headersSent: true,
    writableEnded: true,
    end: ignore,
    write: () => true,
    writeHead: ignore,
    flushHeaders: ignore,
    appendHeader: ignore,
    removeHeader: ignore,
    setHeader: (name: string, value: unknown): Response => {
      if (name.toLowerCase() !== 'set-cookie') return res;
      const allowed = [value].flat().filter((line) => cookies.includes(`${line}`) || SEALED_COOKIE.test(`${line}`));
      return allowed.length > cookies.length ? Reflect.apply(setHeader, res, [name, allowed]) : res;
    },
  };
  const originals = Object.entries(overrides).map(([name, value]) => {
    const original = Object.getOwnPropertyDescriptor(res, name);
    Object.defineProperty(res, name, { value, configurable: true, writable: true });
    return { name, original };
  });
  return () => {
    for (const { name, original } of originals) {
      if (original) Object.defineProperty(res, name, original);
      else Reflect.deleteProperty(res, name);
    }
    Object.assign(res, { statusCode, statusMessage });
  };
}
