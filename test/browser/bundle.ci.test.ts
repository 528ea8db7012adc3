import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { bundleSize } from './bundle-size.mjs';
import { launchChromium } from './chromium.js';

/** What docs/performance.md promises for the first load, in gzipped bytes. */
const MAX_FIRST_LOAD = 87_500;

const PAGE = `
  import { Rule, toJsonSchema, Validator } from '@formrequest/core';

  const rules = { email: 'required|email', born: 'date|before:2020-01-01', 'items.*.count': ['integer', Rule.in([1, 2])] };
  // Rules that are used again get generated code, where that is allowed.
  const thrice = (run) => [run(), run(), run()].at(-1);
  const photo = new File([await new Promise((resolve) => document.createElement('canvas').toBlob(resolve))], 'photo.png');
  const uploads = await Validator.make({ photo, fake: new File(['text'], 'fake.png') }, { photo: 'image|dimensions:width=300', fake: 'image' }).run();
  const result = {
    output: thrice(() => Validator.make({ email: 'ada@example.com', born: '1990-05-01', items: [{ count: '2', admin: true }] }, rules).typed()),
    failed: thrice(() => Validator.make({ email: 'ada', items: [{ count: 3 }] }, rules).errors().keys()),
    failedUploads: uploads.errors().keys(),
    required: toJsonSchema(rules).required,
    canEval: await Promise.resolve().then(() => new Function('return true')()).catch(() => false),
  };
  document.body.append(Object.assign(document.createElement('output'), { textContent: JSON.stringify(result) }));
`;

async function bundle(contents: string): Promise<string> {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  const { outputFiles, warnings } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  expect(warnings).toEqual([]);
  return outputFiles[0]?.text ?? '';
}

let browser: Browser;
let server: Server;

beforeAll(async () => {
  const script = await bundle(PAGE);
  server = createServer(({ url }, response) => {
    if (url === '/strict') response.setHeader('Content-Security-Policy', "default-src 'self'");
    response.setHeader('Content-Type', url === '/page.js' ? 'text/javascript' : 'text/html');
    response.end(url === '/page.js' ? script : '<!doctype html><body><script type="module" src="/page.js"></script>');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

it.each([
  ['with no policy', '/', true],
  ['under a policy that forbids eval', '/strict', false],
])('validates in Chromium %s', async (_name, path, canEval) => {
  const page = await browser.newPage();
  const crash = new Promise<never>((_, reject) => page.on('pageerror', reject));
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`);
  expect(JSON.parse((await Promise.race([page.textContent('output'), crash])) ?? '')).toEqual({
    output: { email: 'ada@example.com', born: '1990-05-01T00:00:00.000Z', items: [{ count: 2 }] },
    failed: ['email', 'items.0.count'],
    failedUploads: ['fake'],
    required: ['email'],
    canEval,
  });
});

it('stays within the size that the manual states', async () => {
  const { firstLoad, lazy } = await bundleSize("export { Validator } from '@formrequest/core';", import.meta.dirname);
  console.info(`Validator is ${firstLoad} bytes gzipped at first load, and ${lazy} more on demand.`);
  expect(firstLoad).toBeLessThan(MAX_FIRST_LOAD);
});
