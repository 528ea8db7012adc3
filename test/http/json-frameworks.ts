import type { IncomingMessage, RequestListener } from 'node:http';
import { Readable } from 'node:stream';
import { TestRunner } from 'vitest';
import { errorHandler, type FetchHandler, validate } from '../../examples/fetch/validate.js';
import { type Call, type Framework, frameworks, serving, type Wiring } from './frameworks.js';

/** Everything that the JSON part of the contract holds for. The Fetch adapter is an example, and has no package. */
export const jsonFrameworks: readonly (Omit<Framework, 'adapter'> & Partial<Framework>)[] = [
  ...frameworks,
  { name: 'the Fetch API', serve: serving(fetchApp) },
];

/** The example's Fetch adapter behind a Node server. A test that needs more than its body parser is skipped. */
function fetchApp(wiring: Wiring): RequestListener {
  const { guards, handler, layers, user, errors } = wiring;
  if (layers.some((layer) => layer !== 'parser')) TestRunner.getCurrentTest()?.context.skip();
  const last: FetchHandler = async (request) => Response.json(await handler({ owner: request } as Call));
  const guarded = guards.reduceRight((next, source) => validate(source, next), last);
  const route = wiring.errorHandler ? errorHandler(guarded) : guarded;
  return async (req, res) => {
    const id = /^\/submit\/([^/?]+)/.exec(req.url ?? '')?.[1];
    try {
      const response = await route(toRequest(req), { user, params: id === undefined ? {} : { id } });
      res.writeHead(response.status, [...response.headers].flat()).end(Buffer.from(await response.arrayBuffer()));
    } catch (error) {
      errors.push(error);
      const { status = 500, headers } = error as { status?: number; headers?: Record<string, string> };
      res.writeHead(status, headers).end();
    }
  };
}

function toRequest(req: IncomingMessage): Request {
  const hasBody = Number(req.headers['content-length']) > 0 || 'transfer-encoding' in req.headers;
  const body = hasBody ? Readable.toWeb(req) : null;
  const init = { method: req.method, headers: req.headers, body, duplex: 'half' };
  return new Request(`http://${req.headers.host}${req.url}`, init as RequestInit);
}
