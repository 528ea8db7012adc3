import { expect, it } from 'vitest';
import { fitCookie } from './fit-cookie.js';
import type { FlashData } from './flash-data.js';

const flash: FlashData = { version: 1, page: '/', errors: { default: { a: ['First.', 'Second.'] } }, old: {} };
const text = (length: number): string => 'x'.repeat(length);

it.each([
  ['nothing, where all fits', { a: text(2000) }, { a: text(2000) }],
  ['the largest value', { a: text(1500), b: text(1600), c: 'c' }, { a: text(1500), c: 'c' }],
  ['a value inside a row', { rows: [{ a: text(3000) }, { a: 'a' }] }, { rows: [undefined, { a: 'a' }] }],
  ['a plain list as a whole', { ids: Array(2000).fill('1'), a: 'a' }, { a: 'a' }],
  ['everything', { a: text(3000) }, {}],
])('drops from old input %s', (_name, old, kept) => {
  expect(fitCookie({ ...flash, old }, {})).toEqual({ ...flash, old: kept });
});

it("counts the session's other data as taking room, but not earlier flash data", () => {
  const full = { ...flash, old: { a: text(1500) } };
  expect(fitCookie(full, { cart: text(1500) }).old).toEqual({});
  expect(fitCookie(full, { formrequest: full }).old).toEqual(full.old);
});

it('cuts one long message short, and does not lose it', () => {
  const { errors } = fitCookie({ ...flash, errors: { default: { a: [text(5000), 'Second.'] } } }, {});
  expect(errors).toEqual({ default: { a: [text(300)] } });
});
