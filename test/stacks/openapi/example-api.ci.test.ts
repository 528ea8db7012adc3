import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import openapiTS, { astToString } from 'openapi-typescript';
import SwaggerClient from 'swagger-client';
import ts from 'typescript';
import { afterAll, expect, it, onTestFinished, vi } from 'vitest';
import { api } from '../../../examples/api/app.js';
import { sign } from '../../../examples/api/signature.js';
import { launchChromium } from '../../browser/chromium.js';
import { callEveryRoute } from './example-client/calls.js';

const server = api.listen(0, '127.0.0.1');
// The compiler blocks this process, after which an idle connection would time out under the next request.
server.keepAliveTimeout = 0;
await once(server, 'listening');
afterAll(() => void server.close().closeAllConnections());

const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const readDocument = async () => (await fetch(`${url}/openapi.json`)).json();

vi.setConfig({ testTimeout: 120_000 });

it('serves a valid document', async () => {
  expect(await new Validator().validate(await readDocument())).toEqual({ valid: true });
});

it('compiles a client of openapi-typescript and openapi-fetch, with typed responses', async () => {
  const folder = join(import.meta.dirname, 'example-client');
  writeFileSync(join(folder, 'generated.ts'), astToString(await openapiTS(await readDocument())));
  const program = ts.createProgram([join(folder, 'calls.ts')], {
    strict: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}))).toBe('');
});

it('answers every call of that client', async () => {
  expect(await callEveryRoute(url, sign)).toEqual({
    receipt: 'evt_1',
    saved: false,
    markdown: '    code',
    leaf: 'Bebop',
    room: 2,
    refusals: ['#/room_id', 403, 404],
  });
});

const event = { type: 'order.noted', id: 'evt_2', note: '', livemode: false };
const stay = { room_id: 2, arrival: '2031-01-01', departure: '2031-01-02' };

it.each([
  ['receiveEvent', {}, event, { id: 'evt_2' }],
  ['importProducts', { dry: true }, [{ sku: 'A', price: 1, category_id: 1 }], { count: 1, saved: false }],
  ['updateArticle', { id: 1 }, { markdown: ' # a ' }, { id: 1, markdown: ' # a ' }],
  ['createCategory', {}, { name: 'a', children: [{ name: 'b' }] }, { children: [{ name: 'b', children: [] }] }],
  ['bookRoom', {}, stay, stay],
])('answers %s through swagger-client', async (operationId, parameters, requestBody, expected) => {
  const client = await SwaggerClient(`${url}/openapi.json`);
  const securities = { authorized: { signature: sign(JSON.stringify(event)) } };
  const { body } = await client.execute({ operationId, parameters, requestBody, securities });
  expect(body).toMatchObject(expected);
});

it('shows the routes in Swagger UI, which sends a request and asks no other host', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const elsewhere: string[] = [];
  await page.route(
    ({ origin }) => origin !== url,
    (route) => elsewhere.push(route.request().url()) && route.abort(),
  );

  await page.goto(url);
  await page.getByText('Book a room that is free').click();
  expect(await page.locator('.opblock').count()).toBe(5);
  await page.getByRole('button', { name: 'Try it out' }).click();
  await page.locator('textarea').fill(JSON.stringify({ room_id: 1, arrival: '2030-05-11', departure: '2030-05-12' }));
  await page.getByRole('button', { name: 'Execute' }).click();
  expect(await page.locator('.live-responses-table').textContent()).toContain('That room is taken on those days.');
  expect(elsewhere).toEqual([]);
});
