import type { Issue } from '../../messages/issue.js';
import type { ErrorFormat } from '../../validator/error-format.js';
import type { Path } from '../../values/path.js';

/** RFC 9457 asks for the status's own phrase where a problem has no type. */
const TITLES: Readonly<Record<number, string>> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  409: 'Conflict',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
  429: 'Too Many Requests',
};

/** The `errorFormat` for RFC 9457. Invalid input gets `errors: [{ pointer, code, detail }]`. */
export function problemDetails(): Required<ErrorFormat> {
  const text = (description: string) => ({ type: 'string', description }) as const;
  return {
    render: ({ status, kind, message, issues }) => ({
      status,
      headers: { 'Content-Type': 'application/problem+json' },
      body: {
        type: 'about:blank',
        title: TITLES[status] ?? 'Request Refused',
        status,
        detail: message,
        ...(kind === 'validation' && { errors: issues.map(toError) }),
      },
    }),
    schema: {
      type: 'object',
      properties: {
        type: text('Always about:blank.'),
        title: text('The name of the status.'),
        status: { type: 'integer' },
        detail: text('Why the request was refused.'),
        errors: {
          type: 'array',
          items: {
            type: 'object',
            properties: {
              pointer: text('A JSON Pointer to the value, such as #/items/0/sku.'),
              code: text('The rule that failed.'),
              detail: text('The message.'),
            },
            required: ['pointer', 'code', 'detail'],
          },
        },
      },
      required: ['type', 'title', 'status', 'detail'],
    },
  };
}

/** A rule's parameters are left out, since they may name a table or another user's id. */
function toError({ field, path, rule, message }: Issue & { readonly path?: Path }): object {
  return { pointer: pointerTo(path ?? (field === '' ? [] : field.split('.'))), code: rule, detail: message };
}

/** A JSON Pointer as a URI fragment (RFC 6901). A key may hold half a surrogate pair, which no URI can. */
function pointerTo(path: Path): string {
  const pointer = path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
  return `#${encodeURI(pointer.replace(/\p{Surrogate}/gu, '\uFFFD')).replaceAll('#', '%23')}`;
}
