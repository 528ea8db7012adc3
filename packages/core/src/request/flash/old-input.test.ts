import { expect, it } from 'vitest';
import { UploadedFile } from '../../files/uploaded-file.js';
import { toOldInput } from './old-input.js';

const SECRETS = `password Password2 current_password newPassword PASSWD pass pwd _token _csrf accessToken client-secret
  apiKey api_key private_key cardNumber card_no cc-number creditcard cvv CVC ssn pin userPin otp security_code iban
  pw 2fa_code twoFactorCode`;

it.each(SECRETS.split(/\s+/))('leaves out %s at any depth', (name) => {
  expect(toOldInput({ [name]: 'x', rows: [{ [name]: { inner: 'x' }, id: 1 }] }, [])).toEqual({ rows: [{ id: 1 }] });
});

it.each(['shipping', 'passenger', 'compass', 'secretary', 'card_note', 'number', 'keyword', 'author'])(
  'keeps %s',
  (name) => expect(toOldInput({ [name]: 'x' }, [])).toEqual({ [name]: 'x' }),
);

it('lets a parent make a name secret', () => {
  expect(toOldInput({ card: { number: '4242', holder: 'Ada' } }, [])).toEqual({ card: { holder: 'Ada' } });
  expect(toOldInput({ cards: [{ number: '4242', holder: 'Ada' }] }, [])).toEqual({ cards: [{ holder: 'Ada' }] });
});

it('takes names, paths and wildcards in dontFlash', () => {
  const input = { dob: 1, user: { dob: 1, city: 1, zip: 1 }, city: 1, rows: [{ note: 1, id: 1 }] };
  expect(toOldInput(input, ['dob', 'user.city', 'rows.*.note'])).toEqual({
    user: { zip: 1 },
    city: 1,
    rows: [{ id: 1 }],
  });
});

it('keeps only JSON, each value under its own index', () => {
  const file = UploadedFile.fake('a.txt');
  const input = { file, photos: [file], mixed: [file, 'b'], big: 1n, none: null, off: false, empty: [] };
  expect(toOldInput(input, [])).toEqual({ mixed: { 1: 'b' }, none: null, off: false, empty: [] });
});

it('leaves out whole each field that would pass 10,000 values, and keeps the others', () => {
  const rows = (count: number) => Array.from({ length: count }, () => ['x']);
  const old = toOldInput({ huge: rows(5000), first: rows(4000), second: rows(1000), title: 'Hi' }, []);
  expect(old).toEqual({ first: rows(4000), title: 'Hi' });
  expect(toOldInput({ ids: Array(9999).fill(1) }, []).ids).toHaveLength(9999);
});

it.each(['{"user":"ada","password":"x"}', '[{"card": {"number" : "4242"}}]', '{"dob":"1815-12-10"}', '{"apiKey":"x",'])(
  'leaves out JSON text with a secret among its keys: %s',
  (settings) => {
    expect(toOldInput({ settings, title: 'Hi' }, ['dob'])).toEqual({ title: 'Hi' });
  },
);

it.each(['{"theme":"password"}', 'My "password": is lost'])('keeps other text: %s', (text) => {
  expect(toOldInput({ text }, [])).toEqual({ text });
});
