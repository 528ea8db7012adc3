import { HttpResponseException } from '@formrequest/core';

const JSON_TYPE = /^[^;]*[/+]json\s*(?:;|$)/i;
const FORM_TYPE = /^application\/x-www-form-urlencoded/i;
const MAX_BODY_BYTES = 1024 * 1024;

/** Parses JSON and plain forms. Any other body stays unread, and core answers it with a 415. */
export async function readBody(request: Request): Promise<unknown> {
  const type = request.headers.get('content-type') ?? '';
  if (FORM_TYPE.test(type)) return fieldsOf(new URLSearchParams(await readText(request)));
  if (!JSON_TYPE.test(type)) return undefined;
  const text = await readText(request);
  try {
    return text === '' ? undefined : JSON.parse(text);
  } catch (error) {
    throw error instanceof SyntaxError ? refusal(400, 'The body is not valid JSON.') : error;
  }
}

/** Names stay flat, since core reads their brackets. A repeated name gives a list. */
export function fieldsOf(parameters: URLSearchParams): Record<string, unknown> {
  const fields = new Map<string, string[]>();
  for (const [name, value] of parameters) {
    const values = fields.get(name);
    if (values) values.push(value);
    else fields.set(name, [value]);
  }
  return Object.fromEntries([...fields].map(([name, values]) => [name, values.length > 1 ? values : values[0]]));
}

/** `request.text()` would take a body of any size. */
async function readText({ body }: Request): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > MAX_BODY_BYTES) throw refusal(413, 'The body is too large.');
    chunks.push(chunk);
  }
  return new Blob(chunks).text();
}

function refusal(status: number, message: string): HttpResponseException {
  return new HttpResponseException({ status, body: { message } });
}
