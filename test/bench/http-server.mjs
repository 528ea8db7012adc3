// Serves the same route without validation and with, on loopback. Both are in one process, since processes differ more.
import { once } from 'node:events';
import { bodyParser } from '@koa/bodyparser';
import express from 'express';
import Koa from 'koa';
import * as forExpress from '../../dist/express/index.js';
import * as forKoa from '../../dist/koa/index.js';
import { rules } from './workloads.mjs';

const [framework, schema] = process.argv.slice(2);

class BenchRequest extends (framework === 'Express' ? forExpress : forKoa).FormRequest {
  rules() {
    return rules[schema]();
  }
}

function expressApp(validates) {
  return express().post('/', express.json(), validates ? forExpress.validate(BenchRequest) : [], (req, res) => {
    res.json(validates ? BenchRequest.from(req).validated() : req.body);
  });
}

function koaApp(validates) {
  const app = new Koa().use(bodyParser());
  if (validates) app.use(forKoa.validate(BenchRequest));
  return app.use((ctx) => {
    ctx.body = validates ? BenchRequest.from(ctx).validated() : ctx.request.body;
  });
}

const ports = [];
for (const validates of [false, true]) {
  const server = (framework === 'Express' ? expressApp : koaApp)(validates).listen(0, '127.0.0.1');
  server.keepAliveTimeout = 0;
  await once(server, 'listening');
  ports.push(server.address().port);
}
process.send(ports);
process.on('disconnect', () => process.exit());
