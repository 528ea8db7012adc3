import type { Request, Response } from 'express';
import { describe, expect, it } from 'vitest';
import { NAVIGATION } from './browser-headers.js';
import { frameworks } from './frameworks.js';
import { memoryStore } from './session-stores.js';

const onExpress = frameworks.filter(({ name }) => name.startsWith('Express'));

describe.each(onExpress)('a redirect that passes flash data on, on $name', ({ serve }) => {
  describe.each(['cookie session', 'stored session'] as const)('with a %s', (session) => {
    /** Fails a form, and loads a page that is answered by `answer`. */
    const load = async (answer: (res: Response) => void) => {
      const { client } = await serve({
        guard: { q: 'required' },
        layers: [session, 'flash'],
        store: memoryStore(30),
        page: ({ owner, locals }) => {
          const { path, res } = owner as Request;
          return path === '/login' ? locals.errors.keys() : void answer(res as Response);
        },
      });
      await client.post('/submit').set(NAVIGATION).expect(303);
      const response = await client.get('/').set(NAVIGATION);
      await client.get('/login').set(NAVIGATION).expect(['q']);
      return response;
    };

    it('counts as sent at once', async () => {
      let state: boolean[] = [];
      await load((res) => {
        res.redirect('/login');
        state = [res.headersSent, res.writableEnded];
      });
      expect(state).toEqual([true, true]);
    });

    it('is not changed by a handler that runs after it', async () => {
      const { status, headers, text } = await load((res) => {
        res.redirect('/login');
        try {
          res.status(200).cookie('private', '1').set('X-Private', '1').send('private');
        } catch (error) {
          expect(error).toHaveProperty('code', 'ERR_HTTP_HEADERS_SENT');
        }
      });
      expect([status, headers.location]).toEqual([302, '/login']);
      expect(JSON.stringify([headers, text])).not.toMatch(/private/i);
    });

    it('may write its head first', async () => {
      const { status } = await load((res) => res.location('/login').writeHead(307).end());
      expect(status).toBe(307);
    });
  });
});
