import { readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { FormRequest } from '@formrequest/core';
import Handlebars from 'handlebars';
import helmet from 'helmet';
import { getIronSession } from 'iron-session';
import type { App } from '../../http/frameworks.js';

/** How the shop is set up. */
export interface Setup {
  readonly helmet?: boolean;
  readonly session?: 'cookie session' | 'stored session' | 'iron-session';
  readonly library?: keyof typeof LIBRARIES;
}

const { resolve } = createRequire(import.meta.url);

const LIBRARIES = {
  Turbo: readFileSync(resolve('@hotwired/turbo/dist/turbo.es2017-umd.js'), 'utf8'),
  htmx: readFileSync(resolve('htmx.org/dist/htmx.js'), 'utf8'),
};

/** Its addresses are relative, so that it also works under a prefix. */
const render = Handlebars.compile(`<!doctype html>
<title>Shop</title>
{{#if library}}<script src="library.js"></script>{{/if}}
<meta name="turbo-prefetch" content="false">
<link rel="icon" href="data:,">
<a href="checkout?step=2">Checkout</a>
{{#if isCheckout}}
<form method="post" action="submit" hx-post="submit" hx-select="form" hx-swap="outerHTML">
  <input name="email" value="{{old "email"}}">
  <input name="city" value="{{old "city" "Paris"}}">
  <p id="error">{{firstError "email"}}</p>
  <button>Send</button>
</form>
{{/if}}`);

class Checkout extends FormRequest {
  rules = () => ({ email: 'required|email' });
  messages = () => ({ 'email.email': 'No address.' });
}

// The tests have no TLS.
const secure = promisify(helmet({ contentSecurityPolicy: { directives: { upgradeInsecureRequests: null } } }));
const IRON = {
  cookieName: 'shop_session',
  password: 'a secret for tests, long enough for iron',
  cookieOptions: { secure: false },
};

/** A site whose `/checkout` has a form, rendered by Handlebars. `/moved` redirects there. */
export function shop({ helmet: hasHelmet, session = 'stored session', library }: Setup): App {
  return {
    guard: Checkout,
    layers: session === 'iron-session' ? ['flash', 'parser'] : [session, 'flash', 'parser'],
    first: async (req: IncomingMessage, res: ServerResponse, owner) => {
      if (hasHelmet) await secure(req, res);
      if (session === 'iron-session') Object.assign(owner, { session: await getIronSession(req, res, IRON) });
    },
    page: ({ owner, locals, send, redirect }) => {
      const path = Reflect.get(owner, 'path');
      if (path === '/moved') redirect('/checkout');
      else if (library && path === '/library.js') send(200, LIBRARIES[library], 'js');
      else send(200, render({ ...locals, library, isCheckout: path === '/checkout' }));
    },
  };
}
