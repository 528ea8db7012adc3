// biome-ignore-all lint/suspicious/useIterableCallbackReturn: Rule.forEach is not the array method
import { describe, expect, it } from 'vitest';
import { failures, outcomeOf, terseFactory, thrice, validate, validated } from '../../test/kit.js';
import { partial, Rule } from '../index.js';

const address = { city: 'required|string', country: 'required|in:DE,US', state: 'required_if:country,US|string' };
const berlin = { city: 'Berlin', country: 'DE' };
const payment = Rule.union('type', {
  card: { token: 'required|string', cvc: 'integer' },
  bank: { iban: 'required|string', cvc: 'boolean' },
  cash: {},
});

describe('Rule.object', () => {
  it('judges its fields only where the map is there', () => {
    const rules = { billing: ['required', Rule.object(address)], shipping: ['nullable', Rule.object(address)] };
    expect(failures({}, rules)).toEqual(['billing:required']);
    expect(validated({ billing: berlin }, rules)).toEqual({ billing: berlin });
    expect(validated({ billing: berlin, shipping: null }, rules)).toEqual({ billing: berlin, shipping: null });
    expect(failures({ billing: berlin, shipping: {} }, rules)).toEqual([
      'shipping.city:required',
      'shipping.country:required',
    ]);
  });

  it.each([['text'], [''], [' '], [0], [true], [null], [[]], [[berlin]], [new Date(0)]])(
    'has one error for %j',
    (o) => {
      expect(failures({ o }, { o: Rule.object(address) })).toEqual(['o:object']);
    },
  );

  it('lets no unruled key out, at any depth', () => {
    const rules = { a: Rule.object({ b: Rule.list(Rule.object({ c: Rule.object({ n: 'integer' }) })) }) };
    const data = { x: 1, a: { x: 1, b: [{ x: 1, c: { x: 1, n: 1 } }, { x: 1 }] } };
    expect(validated(data, rules)).toStrictEqual({ a: { b: [{ c: { n: 1 } }, {}] } });
  });

  it('lets no key out where it has no fields', () => {
    expect(validated({ o: { admin: true } }, { o: Rule.object({}) })).toEqual({ o: {} });
  });

  it('lets no unruled key out of Rule.anyOf', () => {
    const rules = { o: Rule.anyOf(['string', Rule.object({ a: 'string' })]) };
    expect(validated({ o: { a: 'x', admin: true } }, rules)).toEqual({ o: { a: 'x' } });
    expect(validated({ o: { a: 'x', b: 1 } }, { ...rules, 'o.b': 'integer' })).toEqual({ o: { a: 'x', b: 1 } });
  });

  it('stays a map although its keys are indexes', () => {
    expect(validated({ o: { 0: 'a' } }, { o: Rule.object({ 0: 'string' }) })).toStrictEqual({ o: { 0: 'a' } });
    expect(validated({ o: { 0: 'a' } }, { o: Rule.object({ '*': 'string' }) })).toStrictEqual({ o: { 0: 'a' } });
  });

  it('takes its fields along when it is excluded', () => {
    const rules = { o: ['exclude_unless:ships,1', Rule.object(address)] };
    expect(validated({ o: { city: 5 } }, rules)).toEqual({});
    expect(failures({ ships: 1, o: { ...berlin, city: 5 } }, rules)).toEqual(['o.city:string']);
  });

  it('joins dotted keys on the same fields', () => {
    const rules = { o: Rule.object({ n: 'integer' }), 'o.n': 'min:5', 'o.s': 'string' };
    expect(failures({ o: { n: 3 } }, rules)).toEqual(['o.n:min']);
    expect(validated({ o: { n: 7, s: 'a', x: 1 } }, rules)).toEqual({ o: { n: 7, s: 'a' } });
  });
});

describe('a field that a parameter names', () => {
  it.each([
    ['required_if:k,yes', undefined, 'yes', 'no'],
    ['required_with:k', undefined, 1, null],
    ['same:k', 'a', 'b', 'a'],
    ['confirmed:k', 'a', 'b', 'a'],
    ['prohibits:k', 'a', 1, null],
    ['integer|gt:k', 5, 9, 1],
    ['date|after:k', '2020-06-01', '2020-12-01', '2020-01-01'],
    ['in_array:k.*', 'a', ['b'], ['a']],
  ])('in %s is looked for in its own map, and after a slash from the top', (rule, v, failing, passing) => {
    const rowsOf = (v) => ({ k: '', r: Rule.list(Rule.object({ k: '', v })) });
    const failed = (data, rules) => Object.keys(validate(data, rules).errors);
    const r = [passing, failing].map((k) => ({ k, v }));
    expect(failed({ k: passing, r }, rowsOf(rule))).toEqual(['r.1.v']);
    expect(failed({ k: passing, r }, rowsOf(rule.replace(':k', ':/k')))).toEqual([]);
    expect(failed({ k: failing, r }, rowsOf(rule.replace(':k', ':/k')))).toEqual(['r.0.v', 'r.1.v']);
  });

  it('is looked for in the nearest map, also from the items of a list', () => {
    const rules = { a: Rule.object({ b: Rule.object({ l: Rule.list('same:k') }) }) };
    expect(failures({ k: 1, a: { k: 2, b: { k: 3, l: [1, 2, 3] } } }, rules)).toEqual(['a.b.l.0:same', 'a.b.l.1:same']);
  });

  it('may have a slash where no object is around it', () => {
    expect(failures({ k: 1, l: [1, 2] }, { l: Rule.list('same:/k') })).toEqual(['l.1:same']);
    expect(failures({ k: 1 }, { v: 'required_if:/k,1' })).toEqual(['v:required_if']);
  });

  it('is relative in rules that Rule.when and Rule.forEach give', () => {
    const fields = { v: Rule.when(() => true, 'same:k'), 'l.*': Rule.forEach(() => 'same:k') };
    const data = { k: 1, o: { k: 2, v: 1, l: [2, 1] } };
    expect(failures(data, { o: Rule.object(fields) })).toEqual(['o.v:same', 'o.l.1:same']);
  });

  it('has its whole path in the message', () => {
    const { errors } = validate(
      { r: [berlin, { city: 'Reno', country: 'US' }] },
      { r: Rule.list(Rule.object(address)) },
    );
    expect(errors).toEqual({ 'r.1.state': ['r.1.state if r.1.country = US'] });
  });
});

describe('Rule.list', () => {
  it('puts its rules on each item', () => {
    expect(failures({ l: [1, 'a', 0] }, { l: ['max:2', Rule.list('integer|min:1')] })).toEqual([
      'l:max',
      'l.1:integer',
      'l.2:min',
    ]);
  });

  it.each([['text'], [''], [5], [null], [{ k: 1 }]])('refuses %j', (l) => {
    expect(failures({ l }, { l: Rule.list('integer') })).toEqual(['l:list']);
  });

  it('may be absent, empty or a list of lists', () => {
    const rules = { l: Rule.list(Rule.list('required|integer')) };
    expect(validated({}, rules)).toEqual({});
    expect(validated({ l: [[], [1]] }, rules)).toEqual({ l: [[], [1]] });
    expect(failures({ l: [1, [1, null]] }, rules)).toEqual(['l.0:list', 'l.1.1:required']);
  });
});

describe('Rule.union', () => {
  it("judges and keeps the chosen variant's fields alone", () => {
    const all = { token: 't', iban: 'i' };
    const p = ['card', 'bank', 'cash'].map((type) => ({ type, ...all }));
    expect(validated({ p }, { p: Rule.list(payment) })).toEqual({
      p: [{ type: 'card', token: 't' }, { type: 'bank', iban: 'i' }, { type: 'cash' }],
    });
    expect(failures({ p: { type: 'bank', token: 5, cvc: 7 } }, { p: payment })).toEqual([
      'p.iban:required',
      'p.cvc:boolean',
    ]);
  });

  it.each([
    ...[undefined, null, '', ' ', []].map((type) => [type, 'required']),
    ...['CARD', 'constructor', '__proto__', 'toString', ['card'], { card: 1 }, true, 0].map((type) => [type, 'in']),
  ])('has one error on the tag %j', (type, rule) => {
    expect(failures({ p: { type, cvc: 'x' } }, { p: payment })).toEqual([`p.type:${rule}`]);
    expect(failures({ type, cvc: 'x' }, payment)).toEqual([`type:${rule}`]);
  });

  it('is optional, and refuses what is no map', () => {
    expect(validated({}, { p: payment })).toEqual({});
    expect(failures({ p: 'card' }, { p: payment })).toEqual(['p:object']);
  });

  it('may be the whole set of rules', () => {
    expect(validated({ type: 'card', token: 't', iban: 'i' }, payment)).toEqual({ type: 'card', token: 't' });
    expect(failures({ type: 'card' }, payment)).toEqual(['token:required']);
    expect(failures('text', payment)).toEqual([':object']);
    expect(failures(undefined, payment)).toEqual(['type:required']);
  });

  it('takes a number for its text, but never true for 1', () => {
    const rules = Rule.union('v', { 1: { a: 'required' }, 2: {} });
    expect(failures({ v: 1 }, rules)).toEqual(['a:required']);
    expect(failures({ v: true }, rules)).toEqual(['v:in']);
  });

  it('may have a union as a variant, and an object beside it', () => {
    const p = [Rule.object({ sum: 'required' }), Rule.union('when', { now: payment, later: { type: 'integer' } })];
    const card = { sum: 1, when: 'now', type: 'card', token: 't' };
    expect(validated({ p: { ...card, iban: 'i' } }, { p })).toEqual({ p: card });
    expect(failures({ p: { when: 'later', type: 'card' } }, { p })).toEqual(['p.sum:required', 'p.type:integer']);
  });

  it("casts by the chosen variant's rules", () => {
    const p = ['card', 'bank'].map((type) => ({ type, token: 't', iban: 'i', cvc: '1' }));
    const typed = thrice((factory) => factory.make({ p }, { p: Rule.list(payment) }).typed());
    expect(typed.p.map(({ cvc }) => cvc)).toEqual([1, true]);
  });
});

describe('partial()', () => {
  const rules = partial({
    name: 'required|string',
    role: 'default:user|in:user,admin',
    nick: 'required_without:name',
    billing: ['required', Rule.object({ ...address, floor: 'default:0|integer' })],
    'phones.*.number': 'required',
    'limits.daily': 'required|default:5|integer',
  });

  it('passes absent fields, and gives them no default', () => {
    expect(validated({}, rules)).toEqual({});
    expect(validated({ name: 'x' }, rules)).toEqual({ name: 'x' });
  });

  it('judges a field that is sent as before', () => {
    expect(failures({ name: '', role: 'root', billing: null }, rules)).toEqual([
      'name:required',
      'role:in',
      'billing:required',
    ]);
  });

  it('gives no field its default, so that a PATCH resets nothing', () => {
    expect(failures({ role: null }, rules)).toEqual(['role:in']);
    expect(failures({ role: '' }, rules)).toEqual(['role:in']);
  });

  it('judges an object that is sent, and each row, whole', () => {
    expect(failures({ billing: { city: 'Ulm' }, phones: [{}] }, rules)).toEqual([
      'billing.country:required',
      'phones.0.number:required',
    ]);
    expect(validated({ billing: berlin }, rules)).toEqual({ billing: { ...berlin, floor: 0 } });
  });

  it('may be spread beside other fields, or stand inside an object', () => {
    expect(failures({}, { id: 'required', ...rules })).toEqual(['id:required']);
    expect(validated({ o: { city: 'Ulm' } }, { o: Rule.object(partial(address)) })).toEqual({ o: { city: 'Ulm' } });
  });

  it('leaves the rules that it was given as they are', () => {
    partial(address);
    expect(failures({}, address)).toEqual(['city:required', 'country:required']);
  });

  it("keeps a union's tag required", () => {
    expect(validated({ type: 'card' }, partial(payment))).toEqual({ type: 'card' });
    expect(failures({ token: 't' }, partial(payment))).toEqual(['type:required']);
  });

  it('passes an absent field whose rules are chosen by a function', () => {
    const chosen = { a: Rule.when(() => true, 'required|default:1'), b: Rule.forEach(() => ({ n: 'required' })) };
    expect(validated({}, partial(chosen))).toEqual({});
  });
});

describe('composed rules are ordinary rules to', () => {
  const rules = { r: Rule.list(Rule.object({ n: 'required|integer', p: payment })) };

  it('messages and names under wildcards', () => {
    const { errors } = thrice((factory) => {
      const messages = { 'r.*.n.required': 'Row :position lacks :attribute', 'r.*.p.iban.required': 'IBAN :index' };
      return outcomeOf(
        factory.make({ r: [{ n: 1 }, { p: { type: 'bank' } }] }, rules, messages, { 'r.*.n': 'a count' }),
      );
    });
    expect(errors).toEqual({ 'r.1.n': ['Row 2 lacks a count'], 'r.1.p.iban': ['IBAN 1'] });
  });

  it('failOnUnknownFields', () => {
    const unknown = (data, set = rules) => failures(data, set, { prepare: (each) => each.failOnUnknownFields() });
    expect(unknown({ r: [{ n: 1, x: 1, p: { type: 'card', token: 't', iban: 'i' } }] })).toEqual([
      'r.0.x:prohibited',
      'r.0.p.iban:prohibited',
    ]);
    expect(unknown({ r: [{ n: 1, p: { type: 'gold', token: 't' } }] })).toEqual(['r.0.p.type:in']);
    expect(unknown({ o: { pin: 1, pin_confirmation: 1 } }, { o: Rule.object({ pin: 'confirmed' }) })).toEqual([]);
  });

  it('validateOnly', () => {
    const data = { r: [{ p: { type: 'card' } }, { p: { type: 'bank' } }] };
    const only = (...names) => failures(data, rules, { prepare: (validator) => validator.validateOnly(names) });
    expect(only('r.1.n')).toEqual(['r.1.n:required']);
    expect(only('r.*.p.iban')).toEqual(['r.1.p.iban:required']);
  });

  it('sometimes()', () => {
    const prepare = (validator) => validator.sometimes('r.*', Rule.object(address), (_, row) => row.ships);
    expect(failures({ r: [{ city: 5 }, { ships: 1, city: 'Ulm' }] }, {}, { prepare })).toEqual([
      'r.1.country:required',
    ]);
  });

  it('availableErrors()', () => {
    const messages = terseFactory().make({}, rules).availableErrors().toJSON();
    expect(Object.keys(messages)).toEqual([
      ...['r', 'r.*', 'r.*.n', 'r.*.p'],
      ...['r.*.p.type', 'r.*.p.token', 'r.*.p.cvc', 'r.*.p.iban'],
    ]);
    expect(messages['r.*.p.iban']).toEqual(['r.*.p.iban required', 'r.*.p.iban string']);
    expect(messages['r.*.p.cvc']).toHaveLength(2);
  });

  it('look-ups, which take all the rows of a variant at once', async () => {
    const owner = Rule.union('type', { user: { id: 'exists:users' }, team: { id: 'exists:teams' } });
    const r = ['user', 'team', 'user', 'team'].map((type, id) => ({ type, id }));
    const asked = [];
    const presence = { exists: ({ table, values }) => asked.push([table, values]) && values.map((id) => id !== 2) };
    const run = async (factory) => {
      const validator = await factory.make({ r }, { r: Rule.list(owner) }).run();
      return [outcomeOf(validator).failures, Object.fromEntries(asked), asked.splice(0).length];
    };
    expect(await thrice(run, { presence })).toEqual([['r.2.id:exists'], { users: [0, 2], teams: [1, 3] }, 2]);
  });
});

it.each([
  [() => Rule.object(undefined), 'Rule.object() takes fields and their rules'],
  [() => Rule.object(Rule.object({})), 'Give it the fields themselves'],
  [() => Rule.list(address), 'Rule.list(Rule.object({ … }))'],
  [() => Rule.union('type', {}), 'Rule.union() takes the name of a field'],
  [() => Rule.union('type', { card: 'required' }), `Rule.union()'s "card"`],
  [() => failures({}, { id: 'required', ...payment }), 'A composed rule cannot be spread'],
  [() => partial(Promise.resolve(address)), 'Await it first'],
  [() => failures({}, { o: Rule.list(Rule.object({ n: 'intger' })) }), '"o.*.n" has an unknown rule "intger"'],
])('names the mistake in %s', (compose, message) => {
  expect(compose).toThrow(message);
});
