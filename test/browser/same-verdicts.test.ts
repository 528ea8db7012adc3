import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Password, Rule, type Rules } from '@formrequest/core';
import { toFormSchema } from '@formrequest/core/form';
import { dates } from '@formrequest/core/form/dates';
import { validate } from '@formrequest/express';
import express from 'express';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { form as nestedForm } from '../properties/forms.js';
import { runs, timeout } from '../properties/runs.js';

/** A field's name, the rules that it may have, and values that mostly pass them. */
const FIELDS: [name: string, rules: unknown[], fitting: unknown[]][] = [
  ['name', ['string|max:5', 'alpha|min:2', 'verbatim|string|size:3', 'max:4'], ['Ada', ' Ada ', 'Zoë']],
  ['email', ['email', 'to_lower|email|ends_with:.org'], ['ada@example.org', ' Ada@Example.ORG\n']],
  ['password', ['confirmed|min:4', [Password.min(4).numbers(), 'confirmed']], ['abc1', ' a1 ']],
  ['age', ['integer|min:18', 'numeric|between:1,99.5', 'digits:2', 'default:20|integer'], ['36', ' 36 ', 36]],
  ['terms', ['accepted', 'boolean', 'accepted_if:plan,pro'], [true, 'on', '1']],
  ['news', ['boolean', 'declined'], [false, '0', 'off']],
  ['plan', ['in:free,pro', Rule.in(['free', 'pro']), Rule.anyOf(['integer', 'alpha'])], ['free', ' pro']],
  ['site', ['url', [/^https:/]], ['https://example.org', ' https://example.org ']],
  ['born', ['date|before:2020-01-01', 'date_format:Y-m-d'], ['1990-05-01', '1990-05-01 ']],
  ['bio', ['string|max:9', Rule.field('string').refine((text) => text.length < 9, 'Too long.')], [' a\n b ', 'a']],
  ['tags', [Rule.list('string|distinct'), 'array|max:2'], [['a', ' b'], ['a', 'a '], ['']]],
  ['address', [Rule.object({ city: 'required|string' })], [{ city: ' Oslo' }, { city: ' ' }]],
  ['rows', [Rule.list(Rule.object({ n: 'required|integer' }))], [[{ n: '1' }], [{ n: ' 2' }, { n: '' }]]],
];
const PRESENCE = [
  '',
  'required',
  'nullable',
  'bail|required',
  'sometimes|filled',
  'required_if:terms,true',
  'exclude_if:plan,pro',
];
const ODD = [
  undefined,
  undefined,
  '',
  ' ',
  '\u00a0\u200b',
  '0',
  '007',
  '1e3',
  '1,5',
  '-1',
  'on',
  'true',
  true,
  false,
  null,
  7,
];

const field = ([name, rules, fitting]: (typeof FIELDS)[number]) => {
  const fits = fc.constantFrom(...fitting);
  // A control never holds one value where the form has a list or a group.
  const odd = typeof fitting[0] === 'object' ? fc.constant(undefined) : fc.constantFrom(...ODD);
  return fc.tuple(
    fc.constant(name),
    fc.constantFrom(...PRESENCE),
    fc.constantFrom(...rules),
    fc.oneof(fits, fits, odd),
  );
};

const form = fc
  .tuple(
    fc.subarray(FIELDS, { minLength: 1, maxLength: 4 }).chain((some) => fc.tuple(...some.map(field))),
    fc.nat(3),
  )
  .map(([fields, confirmation]) => {
    const values = Object.fromEntries(fields.map(([name, , , value]) => [name, value]));
    values.password_confirmation = [values.password, values.password, `${values.password} `, ''][confirmation];
    const rules = Object.fromEntries(fields.map(([name, presence, rules]) => [name, Rule.field(presence, rules)]));
    return { rules, values };
  });

/** The values as the controls of a plain HTML form hold them: all text, and nothing for a box without a tick. */
function asText(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asText);
  if (value === undefined || value === false) return undefined;
  if (typeof value !== 'object') return value === true ? 'on' : String(value);
  return value ? Object.fromEntries(Object.entries(value).map(([key, child]) => [key, asText(child)])) : '';
}

function pairsOf(value: unknown, name = ''): string[][] {
  if (typeof value !== 'object') return value === undefined ? [] : [[name, value]];
  return Object.entries(value).flatMap(([key, child]) => pairsOf(child, name ? `${name}[${key}]` : key));
}

/** The schema's output, and its issues in the shape of a 422's errors. */
function inBrowser(rules: Rules, values: unknown) {
  const { value, issues = [] } = toFormSchema(rules, { use: [dates] })['~standard'].validate(values);
  const errors = new Map<string, string[]>();
  for (const { path, message } of issues) errors.set(path.join('.'), [...(errors.get(path.join('.')) ?? []), message]);
  return { value, errors: Object.fromEntries(errors) };
}

let server: Server;
let routeRules: Rules;

beforeAll(async () => {
  const app = express().use(express.json(), express.urlencoded({ extended: true }));
  app.post(
    '/',
    (req, res, next) => validate(routeRules)(req, res, next),
    (_req, res) => res.json({ errors: {} }),
  );
  server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
});

afterAll(() => server.close());

function send(rules: Rules, type: string, body: string | URLSearchParams): Promise<Response> {
  routeRules = rules;
  const headers = { Accept: 'application/json', 'Content-Type': type };
  return fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, { method: 'POST', headers, body });
}

it.each([
  ['application/json', (values) => values, JSON.stringify],
  ['application/x-www-form-urlencoded', asText, (values) => new URLSearchParams(pairsOf(values))],
])('gives the verdict and the messages of a request in %s', { timeout }, async (type, hold, encode) => {
  const statuses = { 200: 0, 422: 0 };
  const property = fc.asyncProperty(form, async ({ rules, values }) => {
    const held = hold(values);
    const { value, errors } = inBrowser(rules, held);
    const response = await send(rules, type, encode(value ?? held));
    expect(Object.entries(errors)).toEqual(Object.entries((await response.json()).errors));
    expect(response.status).toBe(value ? 200 : 422);
    statuses[response.status]++;
  });
  await fc.assert(property, runs(400));
  expect(Math.min(statuses[200], statuses[422])).toBeGreaterThan(80);
});

it('gives the errors of a request for nested rules with awkward names', { timeout }, async () => {
  const property = fc.asyncProperty(nestedForm, async ({ rules, inputs }) => {
    for (const input of inputs) {
      const response = await send(rules, 'application/json', JSON.stringify(input));
      expect(inBrowser(rules, input).errors).toEqual((await response.json()).errors);
    }
  });
  await fc.assert(property, runs(150));
});
