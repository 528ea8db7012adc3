import { describe, expect, it, vi } from 'vitest';
import {
  type FactoryOptions,
  type FieldRules,
  type PresenceLookup,
  type PresenceVerifier,
  Rule,
  ValidatorFactory,
} from '../index.js';

/** A verifier in whose store only 1 exists. */
function recorder() {
  return { exists: vi.fn(({ values }: PresenceLookup) => values.map((value) => value === 1)) };
}

function run(presence: FactoryOptions['presence'], value: unknown, rules: FieldRules) {
  return new ValidatorFactory({ presence }).make({ id: value }, { id: rules }).run();
}

async function lookupFor(rules: FieldRules, value: unknown = 1): Promise<PresenceLookup | undefined> {
  const presence = recorder();
  await run(presence, value, rules);
  return presence.exists.mock.lastCall?.[0];
}

describe('what a verifier is asked', () => {
  it('holds the table, the column, the conditions and the ignored row', async () => {
    expect(await lookupFor('unique:app.users,email,7,user_id,role,!admin,deleted_at,NULL', 'a')).toEqual({
      table: 'app.users',
      column: 'email',
      values: ['a'],
      conditions: [
        { operator: 'not in', column: 'role', values: ['admin'] },
        { operator: 'null', column: 'deleted_at' },
      ],
      ignore: { column: 'user_id', ids: ['7'] },
    });
  });

  it('holds each value once, and nothing that no store could hold', async () => {
    const values = [1, '1', 1, { $ne: null }, [2], Number.NaN, Object.create(null), { toString: 'x' }, () => 1];
    expect((await lookupFor('exists:users', values))?.values).toEqual([1, '1']);
    expect(await lookupFor('exists:users', { $ne: null })).toBeUndefined();
  });

  it('holds an id object as its text', async () => {
    class ObjectId {
      toString(): string {
        return '65f0';
      }
    }
    expect((await lookupFor(Rule.unique('users').ignore(new ObjectId(), '_id')))?.ignore?.ids).toEqual(['65f0']);
  });

  class User {
    id = 7;
    slug = 'ann';
    toString = () => 'Ann';
  }

  it.each([
    ['a record with a toString()', new User(), 'id', 7],
    ['such a record, by another column', new User(), 'slug', 'ann'],
    ['a record in camel case', { id: 1, userId: 7 }, 'user_id', 7],
    ['a document whose id is text for its _id', { _id: new Date(7), id: `${new Date(7)}` }, 'id', new Date(7)],
    ['a record with getters', Object.create(new User()), 'id', 7],
    ['a record with a tag', { id: 7, [Symbol.toStringTag]: 'User' }, 'id', 7],
    ['a record that is not saved yet', { id: undefined, toString: () => 'Ann' }, 'id', undefined],
    ['a MongoDB document', { _id: 7 }, 'id', 7],
    ['a wrapped id', { id: 7, toString: () => '7' }, 'user_id', 7],
    ['a decimal', { digits: [15], toString: () => '1.5' }, 'id', '1.5'],
    ['an ObjectId', { _bsontype: 'ObjectId', id: new Uint8Array(12), toString: () => '65f0' }, 'id', '65f0'],
  ])('holds the id to ignore for %s', async (_, given, column, id) => {
    expect((await lookupFor(Rule.unique('users').ignore(given, column)))?.ignore?.ids[0]).toEqual(id);
    expect((await lookupFor([['unique', 'users', 'id', given, column]]))?.ignore?.ids[0]).toEqual(id);
  });

  it('holds what a builder had when it gave its rules', async () => {
    const [columns, list, date, bytes] = [{ team: 1, tags: [1] }, [1], new Date(1), Buffer.from([1])];
    const builder = Rule.unique('users').ignore(bytes).where(columns).whereNot('role', list).where('at', '<', date);
    const rules = builder.toRules();

    builder.ignore(2).whereNull('deleted_at');
    columns.team = 2;
    columns.tags.push(2);
    list.push(2);
    date.setTime(2);
    bytes.fill(2);

    const lookup = await lookupFor(rules);
    expect(lookup?.ignore?.ids).toEqual([Buffer.from([1])]);
    expect(lookup?.conditions).toEqual([
      { operator: 'in', column: 'team', values: [1] },
      { operator: 'in', column: 'tags', values: [1] },
      { operator: 'not in', column: 'role', values: [1] },
      { operator: '<', column: 'at', value: new Date(1) },
    ]);
  });

  it("holds a model's table", async () => {
    expect((await lookupFor([['exists', { tableName: 'people' }]]))?.table).toBe('people');
  });

  it.each([
    ['unique:users,ignore_case', { column: 'id', ignoreCase: true }],
    ['unique:users,email,ignore_case', { ignoreCase: true, ignore: undefined }],
    ['unique:users,email,7,ignore_case', { ignoreCase: true, ignore: { column: 'id', ids: ['7'] } }],
    ['unique:users,email,7,key,ignore_case', { ignoreCase: true, ignore: { column: 'key' } }],
    ['exists:users,email,team,1,ignore_case', { ignoreCase: true, conditions: [{ column: 'team' }] }],
    ['exists:users,email,mode,ignore_case', { ignoreCase: undefined, conditions: [{ values: ['ignore_case'] }] }],
  ])('holds whether case counts for %s', async (rule, lookup) => {
    expect(await lookupFor(rule)).toMatchObject(lookup);
  });

  it('keeps 0 as an id to ignore', async () => {
    expect((await lookupFor(Rule.unique('users').ignore(0)))?.ignore?.ids).toEqual([0]);
  });

  it("holds each request's own id and conditions", async () => {
    const presence = recorder();
    const factory = new ValidatorFactory({ presence });
    const rules = (id: number) => ({ id: Rule.unique('users').ignore(id).where('team', id) });
    await Promise.all([7, 8].map((id) => factory.make({ id: 1 }, rules(id)).run()));
    expect(presence.exists.mock.calls.map(([lookup]) => lookup)).toMatchObject(
      [7, 8].map((id) => ({ ignore: { ids: [id] }, conditions: [{ values: [id] }] })),
    );
  });

  it('is nothing while messages are only listed, and no callback runs', () => {
    const presence = recorder();
    const callback = vi.fn();
    const validator = new ValidatorFactory({ presence }).make({}, { id: Rule.exists('users').where(callback) });
    expect(validator.availableErrors().count()).toBe(1);
    expect(callback).not.toHaveBeenCalled();
    expect(presence.exists).not.toHaveBeenCalled();
  });
});

describe('connections', () => {
  it.each([
    ['users', 'default', 'users'],
    ['reports.users', 'reports', 'users'],
    ['reports.app.users', 'reports', 'app.users'],
    ['app.users', 'default', 'app.users'],
    ['constructor.users', 'default', 'constructor.users'],
    ['reports', 'default', 'reports'],
  ] as const)('send %s to %s as %s', async (name, connection, table) => {
    const presence = { default: recorder(), reports: recorder() };
    await run(presence, 1, `exists:${name}`);
    expect(presence[connection].exists.mock.lastCall?.[0].table).toBe(table);
  });
});

describe('mistakes', () => {
  it.each(['unique:App\\Models\\User', Rule.unique('App\\Models\\User').ignore(1)])(
    'refuses a PHP class',
    async (rule) => {
      await expect(async () => lookupFor(rule)).rejects.toThrow(
        /"id".*the PHP class App\\Models\\User. Name its table/,
      );
    },
  );

  const source = { toString: () => 'select 1' };
  it.each([
    [{ $ne: 1 }],
    [{ [Symbol('ne')]: 1 }],
    [[[1]]],
    [/a/],
    [new Set([1])],
    [Number.NaN],
    [new Date(Number.NaN)],
    [() => 1],
    [Promise.resolve(1)],
    [Object.assign(Promise.resolve(1), source)],
  ])('refuses %o as the value of a condition', async (value) => {
    const users = () => Rule.unique('users');
    for (const rule of [
      users().where('team', value),
      users().where({ team: value }),
      users().where('team', '>', value),
      users().whereNot('team', value),
      users().whereIn('team', [1, value]),
      users().where((query) => query.where((inner) => inner.orWhere('team', value))),
      [['unique', 'users', 'id', null, 'id', 'team', value]],
    ]) {
      await expect(lookupFor(rule)).rejects.toThrow(/unique of "id" cannot compare "team".*whereNot/);
    }
  });

  it('throws for a bad limit before a hook can take the input for valid', async () => {
    const hook = vi.fn();
    const rules = { id: Rule.unique('users').where('at', '<', undefined) };
    const validator = new ValidatorFactory({ presence: recorder() }).make({ id: 1 }, rules).afterPassing(hook);
    await expect(validator.run()).rejects.toThrow('"at" with undefined');
    expect(hook).not.toHaveBeenCalled();
  });

  it.each([null, undefined])('refuses %s as a limit', async (limit) => {
    await expect(lookupFor(Rule.unique('users').where('at', '<', limit))).rejects.toThrow(`"at" with ${limit}`);
  });

  it.each([
    Rule.unique('users').where({ [Symbol('or')]: [] }),
    Rule.unique('users').whereNot({ role: 'admin' }),
    Rule.unique('users').where(new Map()),
    Rule.unique('users').whereNull(''),
    Rule.unique('users', { email: 1 }),
  ])('refuses what is no name of a column', async (rule) => {
    await expect(async () => lookupFor(rule)).rejects.toThrow('the name of a column');
  });

  it.each([
    [{ id: 7, toString: () => 'Ann' }],
    [{ id: 7 }],
    [{ key: 7 }],
    [{ uuid: { $ne: null } }],
    [[7]],
    [Promise.resolve(7)],
  ])('refuses to ignore %o, which holds no id', async (record) => {
    for (const rule of [Rule.unique('users').ignore(record, 'uuid'), [['unique', 'users', 'id', record, 'uuid']]]) {
      await expect(async () => lookupFor(rule)).rejects.toThrow(/"id".*finds no "uuid"/);
    }
  });

  it('reports an async callback that rejects only once', async () => {
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    const rule = Rule.unique('users').where(() => Promise.reject(new Error('No team.')));
    await expect(lookupFor(rule)).rejects.toThrow(
      'unique of "id" has a where() callback, which cannot be asynchronous',
    );
    await new Promise((resolve) => setTimeout(resolve));
    process.off('unhandledRejection', unhandled);
    expect(unhandled).not.toHaveBeenCalled();
  });

  it('refuses a class that does not know its table', async () => {
    await expect(lookupFor(Rule.unique(class User {} as never))).rejects.toThrow('needs the name of a table');
  });

  it.each([1, {}, []])('says how to set a presence, for the value %j too', async (value) => {
    await expect(run(undefined, value, 'unique:users')).rejects.toThrow('Validator.configure({ presence: sqlPresence(');
  });

  it('says so before it asks for run()', () => {
    expect(() => new ValidatorFactory().make({ id: 1 }, { id: 'exists:users' }).passes()).toThrow('no presence is set');
  });

  it('says that no connection fits', async () => {
    await expect(run({ reports: recorder() }, 1, 'exists:users')).rejects.toThrow('{ default, reports }');
  });

  it.each([[undefined], [[]], [[0]], [true]])('never takes the answer %j for a pass', async (answer) => {
    const presence = { exists: () => answer } as unknown as PresenceVerifier;
    await expect(run(presence, 1, 'unique:users')).rejects.toThrow('true or false for each value');
  });

  it.each([
    ['id', 'exists', 'needs at least 1 parameter'],
    ['id', 'exists:,id', 'needs the name of a table'],
    ['id', 'exists:users,id,active', 'needs a value after the column "active"'],
    ['id', 'unique:users,id,NULL,id,active', 'needs a value after the column "active"'],
    ['filters.*', 'exists:users', 'needs a column, as in exists:users,id'],
  ])('refuses %s: %s', async (field, rule, message) => {
    const factory = new ValidatorFactory({ presence: recorder() });
    const attempt = async () => factory.make({ id: 1, filters: { password: 'a' } }, { [field]: rule }).run();
    await expect(attempt).rejects.toThrow(message);
  });
});
