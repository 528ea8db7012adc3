// Serves the same route with validation and without, on loopback.
import { once } from 'node:events';
import { bodyParser } from '@koa/bodyparser';
import express from 'express';
import Koa from 'koa';
import * as forExpress from '../../dist/express/index.js';
import * as forKoa from '../../dist/koa/index.js';
import { rules } from './workloads.mjs';

const [framework, schema, mode] = process.argv.slice(2);
const validates = mode === 'validated';

class BenchRequest extends (framework === 'Express' ? forExpress : forKoa).FormRequest {
  rules() {
    return rules[schema]();
  }
}

function expressApp() {
  return express().post('/', express.json(), validates ? forExpress.validate(BenchRequest) : [], (req, res) => {
    res.json(validates ? BenchRequest.from(req).validated() : req.body);
  });
}

function koaApp() {
  const app = new Koa().use(bodyParser());
  if (validates) app.use(forKoa.validate(BenchRequest));
  return app.use((ctx) => {
    ctx.body = validates ? BenchRequest.from(ctx).validated() : ctx.request.body;
  });
}

const server = (framework === 'Express' ? expressApp() : koaApp()).listen(0, '127.0.0.1');
server.keepAliveTimeout = 0;
await once(server, 'listening');
process.send(server.address().port);
process.on('disconnect', () => process.exit());
