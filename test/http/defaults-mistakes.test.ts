import { Rule } from '@formrequest/core';
import { it } from 'vitest';
import { expectOfData, expectOverHttp, fails, passes, throws } from './every-parser.js';

it.each([
  [{ a: 'date|after:tomorow' }, /tomorow.*"a"/s],
  [{ country: 'string', a: 'required_if:contry,US' }, /contry.*country/s],
  [{ country: 'string', a: 'exclude_unless:Country,US' }, /Country.*country/s],
  [{ email: 'string', phone: 'string', a: 'required_without_all:phone,emial' }, /emial.*email/s],
  [{ start: 'date', a: 'date|after:strat' }, /strat.*start/s],
  [{ 'rows.*.kind': 'string', 'rows.*.a': 'required_if:rows.*.knid,x' }, /knid.*kind/s],
  [{ a: 'min:3,9' }, /"a".*between/s],
  [{ a: 'max:3,9' }, /"a"/],
  [{ a: 'digits:3,9' }, /"a"/],
  [{ a: 'date:d/m/Y' }, /"a".*date_format/s],
  [{ a: Rule.list(Rule.object({ b: 'min:3,9' })) }, /a\.\*\.b/],
  [{ a: Rule.anyOf(['integer', 'min:3,9']) }, /"a"/],
  [
    { a: [{ type: 'string', $_terms: {}, $_root: {}, validate: () => ({ error: new Error('No.') }) }] },
    /"a".*Standard Schema/s,
  ],
])('throws for %j, whatever was sent', async (rules, message) => {
  await expectOfData(rules, {}, throws(message));
});

it('lets a condition name a field without rules that is no near miss', async () => {
  await expectOfData({ country: 'string', a: 'required_if:plan,pro' }, { plan: 'pro' }, fails('a:required_if'));
});

it('throws for rules by part of the request, and takes real fields of those names', async () => {
  const part = Rule.object({ a: 'required' });
  await expectOverHttp({ body: part, query: part }, { json: {} }, throws(/not parts of the request/));
  const json = { body: { a: 'x' }, query: 'y' };
  await expectOverHttp({ body: [part], query: 'string' }, { json }, passes(json));
});

it('takes a list as the whole rule set', async () => {
  const rows = Rule.field('between:1,2', Rule.list(Rule.object({ id: 'required|integer' })));
  await expectOverHttp(rows, { json: [{ id: '1', admin: true }], query: 'a=1' }, passes([{ id: 1 }]));
  await expectOfData(rows, [{}], fails('0.id:required'));
  await expectOfData(rows, [], fails(':between'));
  await expectOfData(Rule.list('integer'), { 0: 1 }, fails(':list'));
  await expectOverHttp(Rule.list('integer'), {}, fails(':list'));
});

it('takes no list for an object as the whole rule set', async () => {
  await expectOfData(Rule.object({ a: 'string' }), [{ a: 1 }], fails(':object'));
});

it('judges the whole input by a builder as the whole rule set', async () => {
  await expectOfData(Rule.in(['a']), { a: 1 }, fails(':in'));
});

it("takes a union's tag from its source, or throws", async () => {
  const rules = Rule.union('type', { card: { type: 'from:route' }, cash: {} });
  await expectOverHttp(rules, { json: { type: 'cash' } }, throws(/"type"/));
});
