import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  FormRequest,
  Password,
  partial,
  Rule,
  runRequest,
  sqlPresence,
  UploadedFile,
  ValidatorFactory,
} from '@formrequest/core';
import { coldAndWarm } from '@formrequest/core/testing';
import sqlite from 'node-sqlite3-wasm';
import ts from 'typescript5';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { builtInRules } from '../../packages/core/src/rules/built-in.js';

const root = join(import.meta.dirname, '../..');
const read = (page) => readFileSync(join(root, page), 'utf8');
const page = read('docs/rules.md');

/** The anchor that GitHub gives a heading. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

const database = new sqlite.Database();
database.exec("create table users (id integer, email text); insert into users values (1, 'ann@example.com')");
afterAll(() => database.close());

/** The clock, the database and the services that the page describes. */
const standIns = {
  now: () => new Date('2026-03-05T12:00:00Z'),
  presence: sqlPresence({ dialect: 'sqlite', query: (sql, bindings) => database.all(sql, bindings) }),
  dns: {
    resolve: async (host, type) =>
      host === 'example.com' ? [{ A: '192.0.2.1', AAAA: '2001:db8::1', MX: 'mail.example.com' }[type]] : [],
  },
  breachedPasswords: { count: async (password) => (password === 'password123' ? 1000 : 0) },
  currentPassword: (user, password) => password === user.password,
  gate: (user, ability, team) => ability === 'join' && user.teams.includes(team),
};
const user = { password: 'open sesame', teams: ['blue'] };

const REQUEST = Symbol('request');
const scope = { Password, partial, Rule, UploadedFile, request: (options) => ({ [REQUEST]: options }) };
const evaluate = (code) => new Function(...Object.keys(scope), `return (${code});`)(...Object.values(scope));

/** The examples in an entry's block. `rules:` holds for the lines below it, and `gives:` for the line above. */
function examplesIn(block = '') {
  const examples = [];
  let rules: string;
  for (const line of block.split('\n').filter(Boolean)) {
    const [, label, code, comment] = /^(rules|passes|fails|gives): +(.+?)(?: \/\/ (.+))?$/.exec(line) ?? [];
    if (!label) throw new Error(`docs/rules.md has a line that is no part of an example: ${line}`);
    if (label === 'rules') rules = code;
    else if (label === 'gives') examples.at(-1).output = code;
    else examples.push({ line, rules, input: code, passes: label === 'passes', failures: comment?.split(', ') });
  }
  return examples;
}

const entries = [...page.matchAll(/^### (.+)\n\n([\s\S]+?)\n\n([\s\S]*?)(?=^#|(?![\s\S]))/gm)].map(
  ([, heading, sentence, rest]) => ({
    heading,
    sentence,
    rule: heading.split(':')[0],
    examples: examplesIn(/^```text\n([\s\S]*?)^```/m.exec(rest)?.[1]),
  }),
);

async function validatorFor(example, factory) {
  const input = evaluate(example.input);
  if (!input[REQUEST]) return factory.make(input, evaluate(example.rules)).setUser(user).run();
  const made = [];
  class ExampleRequest extends FormRequest {
    factory = factory;

    rules() {
      return evaluate(example.rules);
    }

    withValidator(validator) {
      made.push(validator);
    }
  }
  await runRequest(ExampleRequest, { user, ...input[REQUEST] });
  return made[0];
}

async function outcomeOf(example, factory) {
  const validator = await validatorFor(example, factory);
  const issues = validator.issues().map(({ field, rule }) => ({ field, rule }));
  return { issues, output: validator.passes() ? validator.validated() : undefined };
}

describe('the rule reference', () => {
  const composed = ['Rule.object', 'Rule.list', 'Rule.union', 'Rule.when', 'Rule.forEach', 'partial'];

  it('has an entry for every rule, and for nothing else', () => {
    const rules = [...builtInRules.map(({ name }) => name), 'date:iso', ...composed];
    expect(entries.map(({ heading }) => heading).sort()).toEqual(rules.sort());
  });

  it('gives each heading an anchor of its own', () => {
    const anchors = [...page.matchAll(/^#+ (.+)/gm)].map(([, heading]) => anchorOf(heading));
    expect(anchors).toEqual([...new Set(anchors)]);
  });

  it('opens with an index of the entries', () => {
    const index = page.split('\n\n')[1].match(/\[.+?\]\(.+?\)/g);
    expect(index).toEqual(entries.map(({ heading }) => `[${heading}](#${anchorOf(heading)})`));
  });

  describe.each(entries)('$heading', ({ rule, sentence, examples }) => {
    const definition = builtInRules.find(({ name }) => name === rule);

    it('has its other names, its dagger and both kinds of example', () => {
      for (const alias of definition?.aliases ?? []) expect(sentence).toContain(`\`${alias}\``);
      expect(sentence.includes('†')).toBe(definition?.implicit === true);
      expect(new Set(examples.map(({ passes }) => passes))).toEqual(new Set([true, false]));
    });

    it.each(examples)('$line', async (example) => {
      const warn = vi.spyOn(console, 'warn');
      onTestFinished(() => warn.mockRestore());
      const factory = new ValidatorFactory(standIns);
      const { issues, output } = await coldAndWarm(() => outcomeOf(example, factory), factory);
      if (example.passes) expect(issues).toEqual([]);
      else if (!example.failures) expect(new Set(issues.map((issue) => issue.rule))).toEqual(new Set([rule]));
      else expect(issues.map((issue) => `${issue.field} fails ${issue.rule}`)).toEqual(example.failures);
      if (example.output) expect(output).toStrictEqual(evaluate(example.output));
      expect(warn).not.toHaveBeenCalled();
    });

    // A rule such as `nullable` never fails, so its examples name the rule that does, and must still depend on it.
    if (!definition || examples.some(({ passes, failures }) => !passes && !failures)) return;
    it('has an example that would end otherwise without the rule', async () => {
      const outcomesIn = (factory) => Promise.all(examples.map((example) => outcomeOf(example, factory)));
      const without = new ValidatorFactory(standIns).define({ name: rule, build: () => ({}) });
      expect(await outcomesIn(without)).not.toEqual(await outcomesIn(new ValidatorFactory(standIns)));
    });
  });
});

/** Every export of every entry point, with the names of its public members. */
function readExports() {
  const files = ['core/src/index', 'core/src/adapter', 'core/src/testing', 'express/src/index', 'koa/src/index'].map(
    (file) => join(root, `packages/${file}.ts`),
  );
  const options = { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.NodeNext, strict: true, types: [] };
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const isPublic = ({ name, declarations: [node] = [] }) =>
    node &&
    !/^(#|__)/.test(name) &&
    !node.getSourceFile().fileName.includes('node_modules') &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  const membersOf = (type) => checker.getPropertiesOfType(type).filter(isPublic);

  const symbols = files
    .flatMap((file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))))
    .map((symbol) => [symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol, symbol.name]);
  return [...new Map(symbols)].map(([symbol, name]) => {
    const hasMembers = symbol.flags & ts.SymbolFlags.Class || ['Rule', 'FactoryOptions'].includes(symbol.name);
    if (!hasMembers) return { name, members: [] };
    const statics = symbol.flags & ts.SymbolFlags.Value ? membersOf(checker.getTypeOfSymbol(symbol)) : [];
    const members = membersOf(checker.getDeclaredTypeOfSymbol(symbol)).map(({ name }) => name);
    return { name, members: [...statics.map((member) => `${name}.${member.name}`), ...members] };
  });
}

describe('the API reference', () => {
  const api = read('docs/api.md');

  /** The names in the first column of the tables, by the heading above them. */
  const listed = new Map(
    api.split(/^#+ /m).map((section) => {
      const cells = section.match(/^\| `[^|]+/gm)?.join() ?? '';
      const names = [...cells.matchAll(/`(?:await )?([\w.]+)[^`]*`/g)].map(([, name]) => name);
      return [section.split('\n')[0].replace('Factory options', 'FactoryOptions'), names];
    }),
  );

  /** The other sections that list a class's members. */
  const inherits = { ErrorBags: 'MessageBag', ImageFileRule: 'FileRule', UniqueRule: 'ExistsRule' };

  /** Members that are public only for TypeScript or for core. */
  const isIncidental = (member) => /^(name|implied|PresenceQuery\.collect|ImageFileRule\.defaults?)$/.test(member);

  let exported: ReturnType<typeof readExports>;
  beforeAll(() => {
    exported = readExports();
  }, 120_000);

  it('lists every export, and no other', () => {
    const names = exported.map(({ name }) => name);
    const rows = [...listed.get('Functions'), ...listed.get('Types')];
    const known = [...rows, ...listed.keys(), 'RuleBuilder'];
    expect(names.filter((name) => !known.includes(name))).toEqual([]);
    expect(rows.filter((name) => !names.includes(name))).toEqual([]);
  });

  it('lists every public member under its class, and no other', () => {
    const classes = exported.filter(({ name }) => listed.has(name) && name !== 'FormRequest');
    for (const { name, members } of classes) {
      const shared = members.includes('toRules') ? listed.get('Builders') : [];
      const known = [...listed.get(name), ...(listed.get(inherits[name]) ?? []), ...shared];
      const unlisted = members.filter((member) => !known.includes(member) && !isIncidental(member));
      const unknown = listed.get(name).filter((member) => !members.includes(member));
      expect.soft({ unlisted, unknown }, name).toEqual({ unlisted: [], unknown: [] });
    }
  });

  it('has a section for every class, but for the builders that have nothing to chain', () => {
    const classes = exported.filter(({ name, members }) => members.length > 0 && !listed.has(name));
    const bare = ['ListRule', 'ObjectRule', 'PartialRule', 'RuleBuilder', 'UnionRule'];
    expect(classes.map(({ name }) => name).sort()).toEqual(bare);
  });

  it("leaves the request class's members to its own page", () => {
    const prose = read('docs/form-requests.md').replace(/^```[\s\S]*?^```/gm, '');
    const named = [...prose.matchAll(/`(?:\w+\.)?(\w*)[^`]*`/g)].map(([, name]) => name);
    const members = exported.filter(({ name }) => name === 'FormRequest').flatMap(({ members }) => members);
    expect(members).toContain('rules');
    expect([...new Set(members)].filter((member) => !named.includes(member.split('.').at(-1)))).toEqual([]);
  });
});
