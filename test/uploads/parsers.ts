import { once } from 'node:events';
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FormRequest, type RequestSource } from '@formrequest/core';
import * as onExpress from '@formrequest/express';
import * as onKoa from '@formrequest/koa';
import { bodyParser } from '@koa/bodyparser';
import koaMulter from '@koa/multer';
import express, { type RequestHandler } from 'express';
import fileUpload from 'express-fileupload';
import Koa, { type Middleware } from 'koa';
import { koaBody } from 'koa-body';
import multer from 'multer';
import { onTestFinished } from 'vitest';

/** One route behind an upload parser. */
export interface Route {
  readonly guard: RequestSource<object>;
  /** Gives the JSON to send. The default sends the validated input. */
  readonly handler?: (validated: Record<string, unknown>) => unknown;
  /** The parser's own limits. */
  readonly limits?: { readonly fileSize?: number; readonly files?: number };
}

/** A running route. It stops when the test ends. */
export interface Site {
  /** Posts a form's parts, or any request. */
  post(content: Part[] | RequestInit): Promise<{ status: number; body: Record<string, unknown> }>;
  /** What is in the parser's folder for temporary files. */
  leftovers(): Promise<string[]>;
}

/** A form field's name and value. */
export type Part = readonly [name: string, value: string | File];

/** Starts a route. */
export type Serve = (route: Route) => Promise<Site>;

type Setup<Layer> = (folder: string, limits: Route['limits']) => Layer;

/** An Express app with one upload parser. */
export function withExpress(parser: Setup<RequestHandler>): Serve {
  return serving((route, folder) =>
    express()
      .set('env', 'test')
      .use(express.json(), parser(folder, route.limits), onExpress.validate(route.guard))
      .use(async (req, res) => void res.json(await answer(route, req)))
      .use(onExpress.errorHandler()),
  );
}

/** A Koa app with one upload parser. */
export function withKoa(parser: Setup<Middleware[]>): Serve {
  return serving((route, folder) => {
    const app = Object.assign(new Koa(), { silent: true });
    for (const layer of [onKoa.errorHandler(), ...parser(folder, route.limits), onKoa.validate(route.guard)])
      app.use(layer);
    app.use(async (ctx) => {
      ctx.body = await answer(route, ctx);
    });
    return app.callback();
  });
}

/** Every parser, set to take any field. */
export const parsers = {
  'multer in memory': withExpress((_, limits) => multer({ limits }).any()),
  'multer on disk': withExpress((dest, limits) => multer({ dest, limits }).any()),
  '@koa/multer in memory': withKoa((_, limits) => [bodyParser(), koaMulter({ limits }).any()]),
  '@koa/multer on disk': withKoa((dest, limits) => [bodyParser(), koaMulter({ dest, limits }).any()]),
  'koa-body': withKoa((uploadDir, { fileSize = 1e9, files = 100 } = {}) => [
    koaBody({
      multipart: true,
      formidable: { uploadDir, allowEmptyFiles: true, minFileSize: 0, maxFileSize: fileSize, maxFiles: files },
    }),
  ]),
  'express-fileupload in memory': withExpress((_, limits) => fileUpload({ limits })),
  'express-fileupload on disk': withExpress((tempFileDir, limits) =>
    fileUpload({ useTempFiles: true, tempFileDir, limits }),
  ),
  'express-fileupload, nested': withExpress((tempFileDir, limits) =>
    fileUpload({ useTempFiles: true, tempFileDir, limits, parseNested: true }),
  ),
} satisfies Record<string, Serve>;

/** A multipart body written as a browser writes it, which names an empty file input `filename=""`. */
export function multipart(parts: readonly Part[]): RequestInit & { body: Blob; headers: Record<string, string> } {
  const pieces = parts.flatMap(([name, value]) => {
    const file =
      typeof value === 'string'
        ? ''
        : `; filename="${value.name}"\r\nContent-Type: ${value.type || 'application/octet-stream'}`;
    return [`--boundary\r\nContent-Disposition: form-data; name="${name}"${file}\r\n\r\n`, value, '\r\n'];
  });
  return {
    body: new Blob([...pieces, '--boundary--\r\n']),
    headers: { 'content-type': 'multipart/form-data; boundary=boundary' },
  };
}

function answer({ handler = (validated) => validated }: Route, owner: object): unknown {
  return handler(FormRequest.from(owner).validated());
}

function serving(wire: (route: Route, folder: string) => RequestListener): Serve {
  return async (route) => {
    const folder = await mkdtemp(join(tmpdir(), 'uploads-'));
    const server = createServer(wire(route, folder)).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(async () => {
      server.close().closeAllConnections();
      await rm(folder, { recursive: true });
    });
    return {
      leftovers: () => readdir(folder),
      async post(content) {
        const init = Array.isArray(content) ? multipart(content) : content;
        const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, {
          method: 'POST',
          ...init,
        });
        const isJson = response.headers.get('content-type')?.includes('json');
        return { status: response.status, body: isJson ? ((await response.json()) as Record<string, unknown>) : {} };
      },
    };
  };
}
