import { FormRequest, partial, Rule, Validator } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { expectOfData, expectOfForm, expectOfValidator, expectOverHttp, fails, passes } from './every-parser.js';
import { frameworks } from './frameworks.js';

describe('a verdict that is returned', () => {
  it.each([
    ['a function', (_name, value, _fail) => value === 'ok'],
    ['an async function', async (_name, value) => value === 'ok'],
    ['a rule object', { validate: (_name, value) => value === 'ok' }],
    ['a function that gives a message', (_name, value) => value === 'ok' || 'Bad.'],
  ])('counts from %s', async (_, rule) => {
    const rules = { a: [rule], 'rows.*': [rule], b: Rule.object({ c: Rule.field('string', rule) }) };
    const good = { a: 'ok', rows: ['ok'], b: { c: 'ok' } };
    await expectOfData(rules, good, passes(good));
    const failed = ['a', 'b.c', 'rows.1'].map((field) => expect.stringMatching(`^${field}:`));
    await expectOfData(rules, { a: 'no', rows: ['ok', 'no'], b: { c: 'no' } }, fails(...failed));
  });
});

describe('an object where no rule asks for one', () => {
  it.each(['required|max:64', 'nullable', 'sometimes|required', 'present', 'filled', 'not_in:a', 'min:1', 'to_lower'])(
    'is refused under %s',
    async (token) => {
      await expectOfForm({ token }, 'token[$ne]=x', fails('token:single_value'));
      await expectOfData({ token }, { token: { $ne: 'x' } }, fails('token:single_value'));
    },
  );

  it.each([
    [{ a: 'required' }, { a: [{ $ne: 1 }] }, 'a'],
    [{ a: 'required' }, { a: [['x']] }, 'a'],
    [{ a: 'nullable' }, { a: {} }, 'a'],
    [{ 'a.*': 'required' }, { a: [{ $ne: 1 }] }, 'a.0'],
    [{ 'a.*.id': 'required' }, { a: [{ id: { $ne: 1 } }] }, 'a.0.id'],
    [{ a: Rule.list('required') }, { a: [{ $ne: 1 }] }, 'a.0'],
    [{ a: Rule.record('alpha', 'required') }, { a: { b: { $ne: 1 } } }, 'a.b'],
    [{ a: Rule.when(() => true, 'required') }, { a: { $ne: 1 } }, 'a'],
    [{ a: Rule.requiredIf(false) }, { a: { $ne: 1 } }, 'a'],
    [{ a: Rule.when(false, 'array') }, { a: { $ne: 1 } }, 'a'],
    [{ a: 'verbatim' }, { a: { $ne: 1 } }, 'a'],
    [partial({ a: 'required' }), { a: { $ne: 1 } }, 'a'],
  ])('is refused by %j in %j', async (rules, data, field) => {
    await expectOfData(rules, data, fails(`${field}:single_value`));
  });

  it('is refused by every alternative', async () => {
    await expectOfData({ a: Rule.anyOf(['required|max:9', 'integer']) }, { a: { $ne: 1 } }, fails('a:any_of'));
  });

  it.each([
    [{ a: 'required|max:64' }, ['x', 'y']],
    [{ a: [] }, { $ne: 1 }],
    [{ a: 'array' }, { $ne: 1 }],
    [{ a: 'required', 'a.b': 'integer' }, { b: 1 }],
    [{ a: [() => true] }, { $ne: 1 }],
  ])('leaves %j its %j', async (rules, a) => {
    await expectOfData(rules, { a }, passes({ a }));
  });
});

describe('a single value where the rules describe items', () => {
  const rules = { roles: 'required', 'roles.*': 'in:reader,editor' };

  it.each(['admin', 'reader', 5, true])('is refused in JSON: %j', async (roles) => {
    await expectOfData(rules, { roles }, fails('roles:array'));
  });

  it.each([
    [{ 'a.*': 'in:x' }, { a: 'admin' }, 'a:array'],
    [{ a: 'required', 'a.*.id': 'integer' }, { a: 'admin' }, 'a:array'],
    [{ 'a.*.b': 'required', 'a.*.b.*': 'in:x' }, { a: [{ b: 'admin' }] }, 'a.0.b:array'],
    [{ a: 'required', 'a.id': 'integer' }, { a: 'admin' }, 'a:object'],
    [{ 'a.*': 'required', 'a.*.id': 'integer' }, { a: ['admin'] }, 'a.0:object'],
  ])('is refused by %j', async (given, data, error) => {
    await expectOfData(given, data, fails(error));
  });

  it('is a list of one in a form', async () => {
    await expectOfForm(rules, 'roles=admin', fails('roles.0:in'));
    await expectOfForm(rules, 'roles=reader', passes({ roles: ['reader'] }));
  });
});

it.each([
  ['array|not_in:admin', ['editor', 'admin'], 'a:not_in'],
  ['required|not_in:admin', ['admin'], 'a:not_in'],
  ['list|in:a,b', ['a'], undefined],
  ['list|in:a,b', ['a', 'c'], 'a:in'],
  ['list|contains:admin', [true], 'a:contains'],
  ['list|doesnt_contain:admin', [true], undefined],
  ['required|max:10', 5000, 'a:max'],
  ['required|max:10', 5, undefined],
  ['digits:19', 2 ** 60, 'a:digits'],
  ['date', '12/04/2026', 'a:date'],
])('judges %s on %j by what it holds', async (a, value, error) => {
  await expectOfData({ a }, { a: value }, error ? fails(error) : passes({ a: value }));
});

it('compares rows whole, text as text, and times to the fraction', async () => {
  const rules = { 'a.*': 'array|distinct', 'b.*': 'string|distinct', start: 'date', end: 'date|after:start' };
  const [start, end] = ['2026-01-01T00:00:00.900Z', '2026-01-01T00:00:00.100Z'];
  const data = { a: [{ x: 1 }, { x: 1 }], b: ['1.1', '1.10'], start, end };
  await expectOfData(rules, data, fails('end:after', 'a.0:distinct', 'a.1:distinct'));
});

describe('fields without rules', () => {
  const strict = { failOnUnknownFields: true };
  const rules = { to: Rule.anyOf([{ url: 'required|url' }, { team: 'required' }]) };
  const json = { to: { team: 'a', admin: true } };

  it('do not come along with an alternative', async () => {
    await expectOfData(rules, json, passes({ to: { team: 'a' } }));
    await expectOfData({ 'l.*': rules.to }, { l: [json.to] }, passes({ l: [{ team: 'a' }] }));
    await expectOfData(rules.to, json.to, passes({ team: 'a' }));
    await expectOfData(rules, { to: { team: 'a', url: 'javascript' } }, passes({ to: { team: 'a' } }));
    await expectOfData({ to: ['required', 'array', rules.to] }, json, passes({ to: { team: 'a' } }));
  });

  it('are refused there on request', async () => {
    await expectOverHttp(rules, { json }, fails('to.admin:prohibited'), strict);
    await expectOverHttp(rules, { json: { to: { team: 'a' } } }, passes({ to: { team: 'a' } }), strict);
  });

  it('are refused once, whether validationData() leaves them out or not', async () => {
    for (const keys of [['a'], ['a', 'admin']]) {
      await expectOverHttp({ a: 'required' }, { json: { a: 'x', admin: true } }, fails('admin:prohibited'), {
        ...strict,
        validationData() {
          return this.only(keys);
        },
      });
    }
  });
});

describe('blank text', () => {
  it('is judged in a password', async () => {
    await expectOfData({ password: 'string|min:8' }, { password: ' ' }, fails('password:min'));
    await expectOfForm({ password: 'string|min:8' }, 'password=+', fails('password:min'));
  });

  it.each(['uuid', 'email', 'integer', 'date', 'in:a', 'boolean', 'url', 'array'])('fails %s', async (a) => {
    const error = fails(`a:${a.split(':')[0]}`);
    await expectOfData({ a }, { a: '' }, error);
    await expectOfData({ a: `verbatim|${a}` }, { a: ' ' }, error);
    await expectOfData({ a: `verbatim|nullable|${a}` }, { a: ' ' }, passes({ a: null }));
  });

  it('has a length', async () => {
    await expectOfValidator({ a: 'string|max:50' }, { a: ' '.repeat(500) }, fails('a:max'));
    await expectOfData({ a: 'verbatim|nullable|string|max:50' }, { a: ' ' }, passes({ a: ' ' }));
  });
});

describe.each(frameworks)('on $name', ({ serve }) => {
  it('says that empty text is empty, and that null is no text', async () => {
    const { client } = await serve({ guard: { a: 'string', b: 'string' } });
    const { errors } = (await client.post('/submit').send({ a: '', b: 5 })).body;
    expect(errors).toEqual({ a: [expect.stringMatching(/empty/)], b: [expect.stringMatching(/text/)] });
  });

  it('keeps what was checked from later changes to the body', async () => {
    const sent = { role: 'guest', n: 1, rows: [{ id: 1 }], tags: ['a'], meta: { a: { b: 1 } }, any: { a: 1 } };
    const { client } = await serve({
      guard: {
        role: 'in:guest',
        n: 'integer',
        'rows.*.id': 'integer',
        tags: 'list|in:a',
        meta: 'array:a',
        any: 'required|array|max:1',
      },
      handler({ owner, body }) {
        Object.assign(body, { role: 'admin', n: 'x' });
        body.rows[0].id = 'x';
        body.rows.push({ id: 'y' });
        body.tags.push('admin');
        body.meta.admin = body.any.admin = true;
        const request = FormRequest.from(owner);
        return [request.typed(), request.validated(), request.safe().all()];
      },
    });
    for (let use = 0; use < 3; use++) await client.post('/submit').send(sent).expect(200, [sent, sent, sent]);
  });
});

it('keeps what a validator checked from later changes to its data', () => {
  for (let use = 0; use < 3; use++) {
    const data = { role: 'guest', user: { id: '1' } };
    const validator = Validator.make(data, { role: 'in:guest', user: 'array', 'user.id': 'integer' });
    expect(validator.passes()).toBe(true);
    data.role = data.user.id = 'admin';
    expect(validator.typed()).toEqual({ role: 'guest', user: { id: 1 } });
  }
});
