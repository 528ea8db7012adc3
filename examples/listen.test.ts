import { spawn } from 'node:child_process';
import { expect, it, onTestFinished } from 'vitest';

it.each([
  ['site', 'already'],
  ['api', '#/departure'],
])('honours PORT in the %s, and answers the request that it suggests with a 422', async (name, complaint) => {
  const env = { ...process.env, PORT: '0' };
  const server = spawn(process.execPath, ['--import', 'tsx', `${name}/server.ts`], { cwd: import.meta.dirname, env });
  onTestFinished(() => void server.kill());
  let printed = '';
  for await (const text of server.stdout.iterator({ destroyOnReturn: false })) {
    printed += text;
    if (printed.includes('curl')) break;
  }
  const [, url = '', body] = /curl (\S+) .* -d '(.*)'/.exec(printed) ?? [];
  expect(url).not.toMatch(/:300[01]\//);
  const response = await fetch(url, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body });
  expect([response.status, await response.text()]).toEqual([422, expect.stringContaining(complaint)]);
});
