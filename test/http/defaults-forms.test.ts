import { Rule } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { expectOfForm, expectOverHttp, fails, passes } from './every-parser.js';

describe('rows with a gap', () => {
  const row = { name: 'required|string|max:1' };

  describe.each([
    ['Rule.list', { rows: Rule.list(Rule.object(row)) }],
    ['list', { rows: 'required|list|size:2', 'rows.*.name': row.name }],
  ])('under %s', (_, rules) => {
    it.each([2, 25, 4_000_000_000])('are two rows, up to the index %i', async (index) => {
      await expectOfForm(
        rules,
        `rows[0][name]=a&rows[${index}][name]=b`,
        passes({ rows: [{ name: 'a' }, { name: 'b' }] }),
      );
    });

    it("have their errors under the form's own indexes, where the parser keeps those", async () => {
      await expectOfForm(rules, 'rows[0][name]=a&rows[300][name]=bb', {
        failed: [expect.stringMatching(/^rows\.(300|1)\.name:max/)],
      });
      const parts = [
        ['rows[1][name]', 'aa'],
        ['rows[3][name]', 'bb'],
      ];
      await expectOverHttp(rules, { parts }, fails('rows.1.name:max', 'rows.3.name:max'));
    });
  });

  it('are rows at any depth, and for code', async () => {
    const rules = {
      a: Rule.list(Rule.object({ b: Rule.list('integer').transform((list) => list.length) })).refine(
        (list) => list.length === 1,
        'No.',
      ),
    };
    await expectOfForm(rules, 'a[3][b][1]=1&a[3][b][5]=2', passes({ a: [{ b: 2 }] }));
  });

  it("are given to a rule's function without a hole", async () => {
    const rules = { rows: ['list', (_name, rows) => rows.length === 2], 'rows.*': 'string' };
    await expectOfForm(rules, 'rows[1]=a&rows[300]=b', passes({ rows: ['a', 'b'] }));
  });

  it('are authorised under the indexes that the handler gets', async () => {
    await expectOfForm(
      { roles: Rule.list('string') },
      'roles[300]=admin',
      { status: 403 },
      {
        authorize() {
          return this.input('roles.0') !== 'admin';
        },
      },
    );
  });

  it('are what hooks and authorize() read, without a hole', async () => {
    const rules = { rows: Rule.list(Rule.object({ name: 'to_lower' })) };
    const parts = [
      ['rows[1][name]', 'A'],
      ['rows[4000000000][name]', 'B'],
    ];
    await expectOverHttp(rules, { parts }, passes({ rows: [{ name: 'a' }, { name: 'b' }] }), {
      authorize() {
        return JSON.stringify(this.input('rows')).length < 100;
      },
      passedValidation() {
        expect(this.input('rows')).toEqual({ 1: { name: 'a' }, 4000000000: { name: 'b' } });
      },
    });
  });
});

describe('dotted names', () => {
  const city = { address: { city: 'Oslo' } };

  it.each([
    [{ 'address.city': 'required' }],
    [{ address: Rule.object({ city: 'required' }) }],
    [{ address: 'required|array' }],
    [{ address: Rule.record('alpha', 'string') }],
    [{ address: Rule.anyOf([{ zip: 'required' }, { city: 'required' }]) }],
  ])('nest under %j', async (rules) => {
    await expectOfForm(rules, 'address.city=Oslo', passes(city), { failOnUnknownFields: true });
  });

  it('nest beside brackets, into rows', async () => {
    const rows = [{ a: 1, b: [2] }, { a: 3 }];
    await expectOfForm(
      { rows: Rule.list(Rule.object({ a: 'integer', b: Rule.list('integer') })) },
      'rows.0.a=1&rows.0.b[]=2&rows.1.a=3',
      passes({ rows }),
    );
  });

  it('nest for a file, which is there once', async () => {
    const rules = { 'user.photo': Rule.field('required|file').transform((file) => file.size) };
    await expectOverHttp(
      rules,
      { parts: [['user.photo', new File(['abc'], 'a.txt')]] },
      passes({ user: { photo: 3 } }),
      {
        authorize() {
          return this.files().length === 1;
        },
      },
    );
  });

  it('do not nest in JSON', async () => {
    await expectOverHttp(
      { 'address.city': 'required' },
      { json: { 'address.city': 'Oslo' } },
      fails('address.city:required'),
    );
  });

  it('are refused once where they have no rules', async () => {
    const strict = { failOnUnknownFields: true };
    await expectOfForm({ 'a.b': 'string' }, 'a.b=x&a.c=y', fails('a.c:prohibited'), strict);
    await expectOfForm({ 'a.b': 'string' }, 'a.b=x&utm.id=z', fails('utm.id:prohibited'), strict);
    await expectOfForm({ 'a.b': 'string' }, 'a.b=x', passes({ a: { b: 'x' } }), {
      ...strict,
      validationData() {
        return { ...this.all() };
      },
    });
  });

  it('stay flat for a rule or a hook that names them so', async () => {
    const query = 'hub.mode=subscribe&hub.challenge=7';
    const rules = { 'hub\\.mode': 'required', 'hub\\.challenge': 'required|integer' };
    await expectOverHttp(rules, { query }, passes({ 'hub.mode': 'subscribe', 'hub.challenge': 7 }), {
      failOnUnknownFields: true,
      authorize() {
        return this.input('hub\\.mode') === 'subscribe' && this.query('hub\\.challenge') === '7';
      },
    });
    await expectOverHttp(Rule.record('string', 'string'), { query: 'a.b=x' }, passes({ 'a.b': 'x' }));
  });

  it('stay flat for a rule beside keys that are kept', async () => {
    await expectOverHttp(
      Rule.object({ 'a\\.b': 'required' }, { unknown: 'keep' }),
      { query: 'a.b=x' },
      passes({ 'a.b': 'x' }),
    );
  });

  it('stand in one place once the rules have run', async () => {
    await expectOverHttp(
      { 'address.city': 'to_lower' },
      { query: 'address.city=Oslo&utm.id=z' },
      passes({ address: { city: 'oslo' } }),
      {
        passedValidation() {
          expect(this.all()).toEqual({ address: { city: 'oslo' }, 'utm.id': 'z' });
        },
      },
    );
  });

  it('are nested for rules() and authorize()', async () => {
    await expectOfForm({}, 'address.country=US', fails('address.state:required'), {
      rules() {
        return {
          'address.country': 'string',
          'address.state': this.input('address.country') === 'US' ? 'required' : [],
        };
      },
    });
    await expectOfForm(
      { 'user.role': 'string' },
      'user.role=admin',
      { status: 403 },
      {
        authorize() {
          return !this.has('user.role');
        },
      },
    );
  });

  it.each([
    ['forget() with a wildcard', (request) => request.forget('rows.*.admin')],
    ['forget()', (request) => request.forget('rows.0.admin')],
    ['replace()', (request) => request.replace(request.except('rows.*.admin'))],
    ['merge()', (request) => request.merge({ rows: [{ name: 'a' }] })],
  ])('do not get past %s', async (_, prepare) => {
    for (const rules of [{ rows: Rule.list(Rule.object({ name: 'string', admin: 'boolean' })) }, { rows: 'array' }]) {
      await expectOfForm(rules, 'rows.0.name=a&rows.0.admin=1', passes({ rows: [{ name: 'a' }] }), {
        prepareForValidation() {
          prepare(this);
        },
      });
    }
  });
});

it('gives hooks the prepared values of a body that is a list', async () => {
  const rows = Rule.list(Rule.object({ name: 'to_lower', role: 'default:guest' }));
  const prepared = [{ name: 'a', role: 'guest' }];
  await expectOverHttp(rows, { json: [{ name: 'A' }] }, passes(prepared), {
    passedValidation() {
      expect(this.input('*')).toEqual(prepared);
    },
  });
  await expectOverHttp(
    rows,
    { json: [{ name: 'ROOT' }] },
    { status: 403 },
    {
      authorize() {
        return this.input('0.name') !== 'root';
      },
    },
  );
});

it('reads the booleans of Python clients', async () => {
  await expectOfForm({ on: 'boolean', off: 'boolean' }, 'on=True&off=False', passes({ on: true, off: false }));
});

describe('from_json', () => {
  const rules = { meta: ['from_json', Rule.object({ title: 'required|string', code: 'verbatim', extra: 'array' })] };
  const text = JSON.stringify({ title: ' Hi ', code: ' x', extra: { sep: ' ' }, admin: true });
  const outcome = passes({ meta: { title: 'Hi', code: ' x', extra: { sep: ' ' } } });

  it('cleans what the text holds as a JSON body is cleaned', async () => {
    await expectOfForm(rules, `meta=${encodeURIComponent(text)}`, outcome);
  });

  it('reads a part that is sent as a JSON file', async () => {
    const part = (content) => ({ parts: [['meta', new File([content], 'blob', { type: 'application/json' })]] });
    await expectOverHttp(rules, part(text), outcome);
    await expectOverHttp(rules, part('{'), fails('meta:from_json'));
  });

  it('gives no form its way with JSON', async () => {
    const list = { a: ['from_json', Rule.object({ b: Rule.list('string'), c: 'max:9' })] };
    await expectOfForm(list, 'a={"b":{"0":"x"},"c":{"$ne":1}}', fails('a.b:list', 'a.c:single_value'));
  });
});
