import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { outcomeOf, terseFactory } from '../../../test/kit.js';
import { Rule } from '../../index.js';

const upTo = (count) => Array.from({ length: count }, (_, index) => index);

/** A factory with a rule `counted`, and a list of the parameters that it has been built with. */
function countingFactory() {
  const builds = [];
  const factory = terseFactory().define({
    name: 'counted',
    build(parameters) {
      builds.push(parameters.texts.join());
      return { check: (value) => value !== parameters.texts[0] };
    },
  });
  return { factory, builds };
}

it.each([
  ['a pipe string', (id) => `counted:fixed|counted:${id}|string`],
  ['a pipe string with a pattern', (id) => `counted:fixed|counted:${id}|not_regex:/x|y${id}/`],
  ['a pipe string that ends in a pipe', (id) => `counted:fixed|counted:${id}|`],
  ['an array', (id) => ['counted:fixed', `counted:${id}`]],
  ['a tuple', (id) => ['counted:fixed', ['counted', id]]],
  ['a builder', (id) => Rule.when(true, ['counted:fixed', ['counted', id, {}]])],
])('builds only the field whose parameter varies in %s', (_, rulesFor) => {
  const { factory, builds } = countingFactory();
  const passes = (id) => factory.make({ x: '200', y: 1 }, { x: rulesFor(id), y: 'counted:other' }).passes();
  upTo(200).forEach(passes);
  builds.length = 0;
  expect([passes(201), passes(202)]).toEqual([true, true]);
  expect(builds.map((build) => build.replace(',', ''))).toEqual(['fixed', '201', 'fixed', '202']);
  expect(passes(200)).toBe(false);
});

it('stops building although conditions allow a million sets of rules', () => {
  const { factory, builds } = countingFactory();
  const run = (turn) => {
    const bits = Math.imul(turn, 2654435761) >>> 12;
    const rules = upTo(20).map((n) => [`f${n}`, [Rule.requiredIf((bits >> n) % 2 === 1), 'counted:x']]);
    const missing = factory.make({}, Object.fromEntries(rules)).errors().keys();
    expect(missing).toEqual(upTo(20).flatMap((n) => ((bits >> n) % 2 === 1 ? `f${n}` : [])));
  };
  upTo(2000).forEach(run);
  builds.length = 0;
  for (const turn of upTo(200)) run(2000 + turn);
  expect(builds).toEqual([]);
});

it("follows a varying parameter that another of the field's rules reads", () => {
  const factory = terseFactory().define({
    name: 'not_max',
    build: (_, ...[field]) => ({ check: (value) => value !== field.parametersOf('max')?.texts[0] }),
  });
  for (const n of upTo(60)) {
    const dated = { x: `date_format:${n % 2 ? 'Y-m-d' : 'Y-d-m'},\\${n}|after:2020-03-01` };
    expect(factory.make({ x: '2020-02-04' }, dated).passes()).toBe(n % 2 === 0);
    expect(factory.make({ y: '40' }, { y: `max:${n + 2}|not_max` }).passes()).toBe(n + 2 !== 40);
  }
});

it('names a wrong parameter among many right ones, and goes on', () => {
  const factory = terseFactory();
  const outcome = (max) => outcomeOf(factory.make({ x: 'abc' }, { x: `string|max:${max}` })).failures;
  upTo(40).forEach(outcome);
  expect(() => outcome('many')).toThrow('The rule "max:many" on the field "x" needs a number');
  expect([outcome(2), outcome('9|integer'), outcome(3)]).toEqual([['x:max'], ['x:integer'], []]);
});

it('refuses a parameter for a rule that takes none, also where the field has no room for more plans', () => {
  const factory = terseFactory();
  for (const n of upTo(100)) {
    const passes = (rule) => factory.make({}, { x: [rule, `max:${n}`] }).passes();
    expect(passes(['string'])).toBe(true);
    expect(() => passes(['string', 255])).toThrow('takes no parameters');
  }
});

it('keeps the keys that a varying parameter names, although the earlier ones named none', () => {
  const factory = terseFactory().define({
    name: 'keeps',
    build: ({ texts }) => (texts[0] === 'b' ? { keepsKeys: texts } : {}),
  });
  const output = (key) => factory.make({ m: { a: 1, b: 2 } }, { m: `keeps:${key}`, 'm.a': 'integer' }).validated();
  for (const n of upTo(40)) expect(output(n)).toEqual({ m: { a: 1 } });
  expect(output('b')).toEqual({ m: { a: 1, b: 2 } });
});

it("lets go of a request's closures and objects", async () => {
  const factory = terseFactory({ gate: () => true });
  const references = upTo(40).flatMap((n) => {
    const [closure, subject] = [() => {}, { n }];
    factory.make({}, { x: [`max:${n}`, closure], y: Rule.can('edit', subject) }).passes();
    return [new WeakRef(closure), new WeakRef(subject)];
  });
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const survivors = () => {
    collect();
    return references.filter((reference) => reference.deref());
  };
  // V8's background compiler may hold a closure for a moment.
  await expect.poll(survivors, { timeout: 10_000 }).toEqual([]);
  expect(factory.make({}, {}).passes()).toBe(true);
});

it('takes any falsy answer of a check for a failure, however often its parameter has varied', () => {
  const factory = terseFactory().define({
    name: 'holds',
    build: (parameters) => ({ check: (value) => String(value).match(parameters.text(0)) as never }),
  });
  expect(upTo(40).map((index) => factory.make({ x: 'a' }, { x: `holds:${index}` }).passes())).not.toContain(true);
});
