/*
 * The API's contract, from which each answer below follows. The answers are model-written, and none was recorded from
 * either library.
 *
 * - Bodies are JSON, whose values must have their own types. The query never adds to a body.
 * - Names, titles, summaries and SKUs are trimmed, and a blank summary is null. Events and Markdown stay as sent.
 * - Unknown keys are dropped, except in an event. A length counts code points, as in JSON Schema.
 * - A 422 points at every value that is wrong, and at no other. Nothing that a client sends causes a 500.
 */

/** The handler's input, the pointers of a 422 without their `#`, or another status. */
export type Answer = { readonly gets: unknown } | { readonly wrong: readonly string[] } | { readonly status: number };

/** One request. A body that is text is sent as it is. */
export interface Input {
  readonly title: string;
  readonly path: string;
  readonly body: unknown;
  readonly answer: Answer;
  readonly headers?: Record<string, string>;
}

type Row = [
  title: string,
  body: unknown,
  answer: Answer | typeof AS_SENT,
  more?: { suffix?: string; headers?: Record<string, string> },
];

const AS_SENT = Symbol('as sent');
const gets = (value: unknown): Answer => ({ gets: value });
const wrong = (...pointers: string[]): Answer => ({ wrong: pointers });

function at(path: string, rows: Row[]): Input[] {
  return rows.map(([title, body, answer, { suffix = '', headers } = {}]) => ({
    title: `${path}: ${title}`,
    path: path + suffix,
    body,
    headers,
    answer: answer === AS_SENT ? gets(body) : answer,
  }));
}

const paid = { type: 'order.paid', id: 'evt_1', amount: 0 };
const noted = { type: 'order.noted', id: 'evt_2' };

const webhooks = at('/webhooks', [
  ['an amount of zero', paid, AS_SENT],
  ['unknown keys with blank text', { ...paid, memo: ' ', meta: { a: '', b: [' x ', null], c: {} } }, AS_SENT],
  ['an unknown map with numeric keys', { ...paid, lines: { 0: 'a', 1: 'b' } }, AS_SENT],
  ['unknown keys with dots and brackets', { ...paid, 'a.b': 1, 'c[d]': 2, '': 3 }, AS_SENT],
  ["another variant's field", { ...paid, note: 5 }, AS_SENT],
  ['an empty note', { ...noted, note: '' }, AS_SENT],
  ['spaces around text', { ...noted, id: ' evt ', note: ' a ' }, AS_SENT],
  ['a query beside the signed body', paid, AS_SENT, { suffix: '?admin=1&amount=9' }],
  ['a null note', { ...noted, note: null }, wrong('/note')],
  ['no note', noted, wrong('/note')],
  ['an amount as text', { ...paid, amount: '5' }, wrong('/amount')],
  ['an amount that JSON.parse rounds', '{"type":"order.paid","id":"a","amount":9007199254740993}', wrong('/amount')],
  ['an inherited name as the tag', { ...paid, type: 'constructor' }, wrong('/type')],
  ['spaces around the tag', { ...paid, type: ' order.paid' }, wrong('/type')],
  ['a list as the tag', { ...paid, type: ['order.paid'] }, wrong('/type')],
  ['a list of events', [paid], wrong('')],
  ['a wrong signature on a wrong event', {}, { status: 403 }, { headers: { 'X-Signature': 'é' } }],
]);

const row = { sku: 'A', price: 1, category_id: 1 };
const skus = (...names: unknown[]) => names.map((sku) => ({ ...row, sku }));
const many = (length: number) => skus(...Array.from({ length }, (_, index) => `S${index}`));
const bulk = (rows: object[], dry = false) => gets({ dry, rows });

const products = at('/products/bulk', [
  ['a dry run', [row], bulk([row], true), { suffix: '?dry=1' }],
  ['dry=false', [row], bulk([row]), { suffix: '?dry=false' }],
  ['dry=maybe', [row], wrong('/dry'), { suffix: '?dry=maybe' }],
  ['a row in the query', [row], bulk([row]), { suffix: '?1[sku]=B' }],
  ['spaces and an unknown key', [{ ...row, sku: ' A ', admin: true }], bulk([row])],
  ['100 rows', many(100), bulk(many(100))],
  ['101 rows', many(101), wrong('')],
  ['no rows', [], wrong('')],
  ['one row without its list', row, wrong('')],
  ['a map of rows', { 0: row }, wrong('')],
  ['rows that are no objects', [row, null, []], wrong('/1', '/2')],
  ['SKUs that are equal when trimmed', skus('A', 'B', 'A '), wrong('/0/sku', '/2/sku')],
  ['SKUs that are equal as numbers', skus('10', '1e1', '010'), bulk(skus('10', '1e1', '010'))],
  ['a number as a SKU', skus(7), wrong('/0/sku')],
  [
    'a fraction and a flag as prices',
    [
      { ...row, price: 1.5 },
      { ...row, sku: 'B', price: true },
    ],
    wrong('/0/price', '/1/price'),
  ],
  ['an unknown category', [row, { ...row, sku: 'B', category_id: 99 }], wrong('/1/category_id')],
  [
    'an unknown category beside a missing price',
    [
      { sku: 'B', category_id: 1 },
      { ...row, category_id: 99 },
    ],
    wrong('/0/price', '/1/category_id'),
  ],
]);

const articles = at('/articles/1', [
  ['nothing', {}, AS_SENT],
  ['one indented line', { markdown: '    code' }, AS_SENT],
  ['hard breaks and a last newline', { markdown: '\ta  \r\nb\n' }, AS_SENT],
  ['empty Markdown', { markdown: '' }, AS_SENT],
  ['null as Markdown', { markdown: null }, wrong('/markdown')],
  ['too many spaces as Markdown', { markdown: ' '.repeat(10_001) }, wrong('/markdown')],
  ['a null summary', { summary: null }, AS_SENT],
  ['a blank summary', { summary: ' ' }, gets({ summary: null })],
  ['a blank title', { title: ' ' }, wrong('/title')],
  ['a title with a last newline', { title: 'Hello\n' }, gets({ title: 'Hello' })],
  ['a summary of two lines with spaces around', { summary: ' a\nb ' }, gets({ summary: 'a\nb' })],
  ['a title of 80 emoji', { title: '😀'.repeat(80) }, AS_SENT],
  ['an id in the body and a title in the query', { id: 2 }, gets({}), { suffix: '?title=x' }],
  ['a JSON Patch', [{ op: 'remove', path: '/summary' }], wrong('')],
  ['an unknown article and a wrong title', { title: 1 }, { status: 404 }, { suffix: '0' }],
  ['Markdown as the body', '# Hello', { status: 415 }, { headers: { 'Content-Type': 'text/markdown' } }],
  ['broken JSON', '{"title":', { status: 400 }],
]);

const branch = (name: unknown, ...children: unknown[]) => ({ name, children });
const chain = (depth: number) => `${'{"name":"a","children":['.repeat(depth)}${']}'.repeat(depth)}`;

const categories = at('/categories', [
  ['a leaf', { name: 'a' }, AS_SENT],
  ['one name in two branches', branch('a', branch('b', branch('x')), branch('c', branch('x'))), AS_SENT],
  [
    'one name twice in a branch',
    branch('a', branch('b', branch('x'), branch('x'))),
    wrong('/children/0/children/0/name', '/children/0/children/1/name'),
  ],
  [
    'spaces and an unknown key far down',
    branch('a', branch('b', { name: ' c ', id: 1 })),
    gets(branch('a', branch('b', { name: 'c' }))),
  ],
  ['no name far down', branch('a', branch('b', {})), wrong('/children/0/children/0/name')],
  ['a map as children', { name: 'a', children: {} }, wrong('/children')],
  ['null as children', { name: 'a', children: null }, wrong('/children')],
  ['20 levels', chain(20), gets(JSON.parse(chain(20)))],
  ['20,000 levels', chain(20_000), { status: 422 }],
]);

const stay = (arrival: unknown, departure: unknown, room_id: unknown = 1) => ({ room_id, arrival, departure });

const bookings = at('/bookings', [
  ['an arrival on the day of a departure', stay('2030-05-15', '2030-05-16'), AS_SENT],
  ['a stay around another', stay('2030-05-01', '2030-05-20'), wrong('/room_id')],
  ['the same days in another room', stay('2030-05-10', '2030-05-15', 2), AS_SENT],
  ['a leap day', stay('2032-02-29', '2032-03-01'), AS_SENT],
  ['no night', stay('2030-06-01', '2030-06-01'), wrong('/departure')],
  ['swapped days inside another stay', stay('2030-05-13', '2030-05-12'), wrong('/departure')],
  ['30 February', stay('2030-02-30', '2030-05-12'), wrong('/arrival')],
  ['a word as the arrival', stay('soon', '2030-05-12'), wrong('/arrival')],
  ['no arrival', stay(undefined, '2030-05-12'), wrong('/arrival')],
  ['a time after the day', stay('2030-06-01', '2030-06-02T10:00:00Z'), wrong('/departure')],
  ['an unknown room', stay('2030-06-01', '2030-06-02', 9), wrong('/room_id')],
  [
    'an object as the room, and swapped days',
    stay('2030-06-02', '2030-06-01', { $gt: 0 }),
    wrong('/departure', '/room_id'),
  ],
]);

/** Awkward requests to the example API, each with its right answer. */
export const INPUTS: readonly Input[] = [...webhooks, ...products, ...articles, ...categories, ...bookings];
