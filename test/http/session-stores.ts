import { setTimeout as delay } from 'node:timers/promises';
import { callbackify } from 'node:util';
import expressSession from 'express-session';

/** A session store as koa-session wants it. */
export interface SessionStore {
  get(id: string): Promise<unknown>;
  set(id: string, session: unknown): Promise<unknown>;
  destroy(id: string): Promise<unknown>;
}

/** A store that keeps JSON, and takes `writeDelay` milliseconds over each write. */
export function memoryStore(writeDelay = 0): SessionStore {
  const sessions = new Map<string, string>();
  return {
    get: async (id) => JSON.parse(sessions.get(id) ?? 'null'),
    set: async (id, session) => sessions.set(id, await delay(writeDelay, JSON.stringify(session))),
    destroy: async (id) => sessions.delete(id),
  };
}

/** The same store for express-session. */
export function toExpressStore({ get, set, destroy }: SessionStore): expressSession.Store {
  const methods = { get: callbackify(get), set: callbackify(set), destroy: callbackify(destroy) };
  return Object.assign(Reflect.construct(expressSession.Store, []), methods);
}
