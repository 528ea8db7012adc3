import { expect, test } from 'vitest';
import { fitCookie } from './fit-cookie.js';
import type { FlashData } from './flash-data.js';

const flash: FlashData = { version: 1, page: '/', errors: { default: { a: ['First.', 'Second.'] } }, old: {} };
const text = (length: number): string => 'x'.repeat(length);

test.each([
  ['nothing, where all fits', { a: text(2000) }, { a: text(2000) }],
  ['the largest value', { a: text(1500), b: text(1600), c: 'c' }, { a: text(1500), c: 'c' }],
  ['a value inside a row', { rows: [{ a: text(3000) }, { a: 'a' }] }, { rows: [undefined, { a: 'a' }] }],
  ['a plain list as a whole', { ids: Array(2000).fill('1'), a: 'a' }, { a: 'a' }],
  ['everything', { a: text(3000) }, {}],
])('of old input, %s gives way', (_name, old, kept) => {
  expect(fitCookie({ ...flash, old }, {})).toEqual({ ...flash, old: kept });
});

test("the session's other data takes room, but earlier flash data does not", () => {
  const full = { ...flash, old: { a: text(1500) } };
  expect(fitCookie(full, { cart: text(1500) }).old).toEqual({});
  expect(fitCookie(full, { formrequest: full }).old).toEqual(full.old);
});

test('one long message is cut short, and not lost', () => {
  const { errors } = fitCookie({ ...flash, errors: { default: { a: [text(5000), 'Second.'] } } }, {});
  expect(errors).toEqual({ default: { a: [text(300)] } });
});
