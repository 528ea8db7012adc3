import { parseArgs } from 'node:util';
import supertest from 'supertest';

const list = { type: 'string', multiple: true, default: [] };
const options = {
  request: { type: 'string', short: 'X' },
  header: { ...list, short: 'H' },
  data: { ...list, short: 'd' },
  form: { ...list, short: 'F' },
  json: { type: 'string' },
  include: { type: 'boolean', short: 'i' },
  location: { type: 'boolean', short: 'L' },
  cookie: { type: 'string', short: 'b' },
};

/** Sends what curl would send for a command of the manual, so that the tests need only Node. */
export async function curl(server, command) {
  const args = [...command.matchAll(/'([^']*)'|\S+/g)].map(([word, quoted]) => quoted ?? word);
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const local = (text) => text.replace('localhost:3000', `127.0.0.1:${server.address().port}`);
  const url = new URL(`http://${local(positionals[0])}`);
  const hasBody = values.json !== undefined || values.data.length + values.form.length > 0;
  const method = values.request?.toLowerCase() ?? (hasBody ? 'post' : 'get');

  const client = values.cookie === undefined ? supertest(url.origin) : supertest.agent(url.origin);
  const request = client[method](url.pathname + url.search).redirects(values.location ? 5 : 0);
  request.accept(values.json === undefined ? '*/*' : 'json');
  if (values.json !== undefined) request.type('json').send(values.json);
  if (values.data.length > 0) request.type('form').send(values.data.join('&'));
  for (const header of values.header) request.set(...local(header).split(/: (.*)/, 2));
  for (const [name, value] of values.form.map((field) => field.split(/=(.*)/))) {
    if (value.startsWith('@')) request.attach(name, value.slice(1));
    else request.field(name, value);
  }
  const { status, text, body, res } = await request;
  const head = res.rawHeaders.map((part, index) => (index % 2 ? `${part}\n` : `${part}: `)).join('');
  return { status, body, text: values.include ? head + text : text };
}
