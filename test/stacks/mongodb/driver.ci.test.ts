import { mongoPresence, type PresenceVerifier, Rule, ValidatorFactory } from '@formrequest/core';
import { BSON, Decimal128, type Document, Long, MongoClient, MongoServerError, ObjectId, UUID } from 'mongodb';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { expectRecipesShownAndTyped, expectRecipeToWork } from '../../databases/recipe.js';
import { upTo } from '../../databases/suite/session.js';
import { passing } from './passing.js';
import { startMongodb } from './server.js';

const server = await startMongodb();
const client = await MongoClient.connect(server.address, { monitorCommands: true });
const sent: Document[] = [];
client.on('commandStarted', ({ command }) => command.aggregate && sent.push(command));
const db = client.db();
const presence = mongoPresence(db, { bson: BSON });

const ANN = new ObjectId();
const BOB = new ObjectId();
const NAMES = ['ann', 'bob', 'cy', 'di'];
await db.collection('staff').insertMany([
  { _id: ANN, name: 'ann', team: 1, active: true, boss: BOB, home: { city: 'Bonn' } },
  { _id: BOB, name: 'bob', team: 1, active: false, deleted_at: new Date('2024-02-01T10:00Z') },
  { name: 'cy', team: 2, active: 1, deleted_at: null, roles: ['admin', 'editor'] },
  { name: 'di', active: true },
]);

beforeEach(() => {
  sent.length = 0;
});

afterAll(async () => {
  await client.close();
  await server.stop();
});

describe('values', () => {
  const HEX = '65f0a1b2c3d4e5f601234567';
  const KEY = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11';
  const DATE = new Date('2024-02-29T10:30Z');
  const NESTED = [{ $ne: null }, { $gt: '' }, { $regex: '.' }, [{ $ne: null }], { a: 1 }];
  const AWKWARD = [/./, '$cell', '.*', 'x\0', '1e999', NaN, '', ' '];

  it.each([
    ['an ObjectId', new ObjectId(HEX), [HEX, HEX.toUpperCase(), new ObjectId(HEX)], [HEX.slice(1), `${ANN}`, 7]],
    ['text that looks like one', HEX, [HEX], [HEX.toUpperCase()]],
    ['a UUID', new UUID(KEY), [KEY, KEY.toUpperCase(), new UUID(KEY)], [KEY.replace('a', 'b')]],
    ['a number', 1, [1, '1', '01', '1.0', 1n], ['1foo', true, 'true', '1.00000000000000000001', '0x1']],
    ['a fraction', 0.1, [0.1, '0.10'], [0.2]],
    ['a long', Long.fromString('9007199254740993'), ['9007199254740993'], ['9007199254740992', 2 ** 53]],
    ['a double beyond the safe integers', 2 ** 60, [2 ** 60, 2n ** 60n], [2 ** 60 + 256, 2n ** 60n + 1n]],
    ['a negative one', -(2 ** 62), [-(2 ** 62)], [2 ** 62]],
    ['a decimal', Decimal128.fromString('19.99'), ['19.99', 19.99, '19.990'], ['19.991', '1.'.padEnd(60, '1')]],
    ['digits as text', '7', ['7', 7], ['07', '7.0']],
    ['a replacement character', '\ufffd', ['\ufffd'], ['\ud800']],
    ['a boolean', false, [false, 0, '0', 'false'], [true, 'no']],
    [
      'a date',
      DATE,
      [DATE, DATE.toISOString(), '2024-02-29 12:30 +02', 'Feb 29, 2024 10:30 GMT'],
      [DATE.getTime(), '2024-02-29', '2024-02-30'],
    ],
    ['the first date', new Date('0001-01-01'), ['0001-01-01T00:00:00Z', '0001/1/1 2:00:00.0 +02'], ['2001-01-01']],
    ['a date 2000 years later', new Date('2001-01-01'), ['2001-1-1 0:00Z'], ['0001-01-01T00:00:00Z']],
    ['bytes', Buffer.from('ab'), [Buffer.from('ab')], [Buffer.from('AB')]],
    ['an object', { a: 1 }, [], ['[object Object]']],
  ])('finds %s by what stands for it, and by nothing else', async (name, cell, found, missing) => {
    await db.collection(name).insertOne({ cell });
    const absent = [...missing, ...AWKWARD];
    expect(await passing(presence, [...absent, ...NESTED, ...found], Rule.exists(name, 'cell'))).toEqual(found);
    expect(await passing(presence, [...found, ...NESTED, ...absent], Rule.unique(name, 'cell'))).toEqual(absent);
    for (const value of found) expect(await passing(presence, [value], Rule.exists(name, 'cell'))).toEqual([value]);
    for (const value of [...absent, ...NESTED])
      expect(await passing(presence, [value], Rule.exists(name, 'cell'))).toEqual([]);
  });

  it('reads id as _id, with the ObjectId class of a bare Db too', async () => {
    const ids = [`${ANN}`, `${BOB}`];
    expect(await passing(mongoPresence(db), [...ids, HEX, 'x'], 'exists:staff,id')).toEqual(ids);
  });

  it.each([
    ['an ObjectId', new ObjectId()],
    ['a UUID', new UUID()],
    ['a long', Long.fromString('9007199254740993')],
    ['a large double', 2 ** 60],
    ['a decimal', Decimal128.fromString('1.10')],
    ['a date', DATE],
    ['bytes', Buffer.from([255, 1])],
  ])('takes %s as the driver gives it back', async (name, _id) => {
    const table = `keyed by ${name}`;
    await db.collection(table).insertMany([{ _id, name: 'ann' }, { name: 'bob' }]);
    const ann = await db.collection(table).findOne({ name: 'ann' });
    expect(await passing(presence, ['ann', 'bob'], Rule.unique(table, 'name').ignore(ann))).toEqual(['ann']);
    expect(await passing(presence, ['ann', 'bob'], Rule.exists(table, 'name').where('id', ann._id))).toEqual(['ann']);
  });

  it('looks into arrays and embedded documents, and takes a missing field for null', async () => {
    expect(await passing(presence, ['admin', 'editor', 'x'], 'exists:staff,roles')).toEqual(['admin', 'editor']);
    expect(await passing(presence, ['Bonn', 'Bern'], 'exists:staff,home.city')).toEqual(['Bonn']);
    expect(await passing(presence, [null, 3], 'exists:staff,team')).toEqual([null]);
    expect(await passing(presence, [null], 'exists:staff,name')).toEqual([]);
  });
});

describe('arrays and paths', () => {
  const SHAPES = [
    'a',
    null,
    [],
    ['b', 'c'],
    [['d']],
    [null],
    { b: 'a' },
    { b: ['b'] },
    { 0: 'e' },
    [{ b: 'c' }, {}],
    [[{ b: 'f' }]],
    [{ b: [['d'], 'e'] }],
    ['b', ['f']],
    { b: ['b', ['f']] },
  ];
  const VALUES = ['a', 'b', 'c', 'd', 'e', 'f', null];

  it.each(['a', 'a.b', 'a.0', 'a.0.b', 'a.1', 'z'])(
    'finds in %s what find() does, in a batch and alone',
    async (path) => {
      const shapes = db.collection(`shapes ${path}`);
      await shapes.insertMany([{}, ...SHAPES.map((a) => ({ a }))]);
      const counts = await Promise.all(VALUES.map((value) => shapes.countDocuments({ [path]: value })));
      const expected = VALUES.filter((_, index) => counts[index] > 0);
      const rule = Rule.exists(shapes.collectionName, path);
      expect(await passing(presence, VALUES, rule)).toEqual(expected);
      const [texts, foundTexts] = [VALUES, expected].map((values) => values.filter(Boolean));
      expect(await passing(presence, texts, rule)).toEqual(foundTexts);
      await shapes.createIndex({ [path]: 1 });
      expect(await passing(presence, VALUES, rule)).toEqual(expected);
      expect(await passing(presence, texts, rule)).toEqual(foundTexts);
      expect((await Promise.all(VALUES.map((value) => passing(presence, [value], rule)))).flat()).toEqual(expected);
    },
  );
});

describe('collations', () => {
  const collation = { locale: 'en', strength: 2 };
  const SPELLINGS = ['Ann', 'ANN', 'ann', 'Änn'];

  it('heeds case where there is none', async () => {
    expect(await passing(presence, SPELLINGS, 'exists:staff,name')).toEqual(['ann']);
  });

  it('ignores case for one rule, through an index with that collation', async () => {
    const names = db.collection('names');
    await names.insertMany([{ name: 'Ann' }, ...upTo(500).map((id) => ({ name: `n${id}` }))]);
    await names.createIndex({ name: 1 }, { unique: true, collation });
    await db.setProfilingLevel('all');
    expect(await passing(presence, SPELLINGS, 'unique:names,name,ignore_case')).toEqual(['Änn']);
    await db.setProfilingLevel('off');
    const profile = await db.collection('system.profile').findOne({ 'command.aggregate': 'names' });
    expect(profile.docsExamined).toBeLessThanOrEqual(1);
  });

  it("uses the collection's", async () => {
    await (await db.createCollection('folded', { collation })).insertMany([{ name: 'Ann' }, { name: 'aNN' }]);
    expect(await passing(presence, SPELLINGS, 'unique:folded,name')).toEqual(['Änn']);
    expect(await passing(presence, ['ANN'], 'unique:folded,name')).toEqual([]);
  });

  it('agrees with a unique index once it is given that of the index', async () => {
    const logins = db.collection('logins');
    await logins.createIndex({ name: 1 }, { unique: true, collation });
    await logins.insertOne({ _id: 1, name: 'Ann' });
    const collated = mongoPresence(db, { collation });
    expect(await passing(presence, SPELLINGS, 'unique:logins,name')).toEqual(['ANN', 'ann', 'Änn']);
    expect(await passing(collated, SPELLINGS, 'unique:logins,name')).toEqual(['Änn']);
    expect(await passing(collated, SPELLINGS, 'unique:logins,name,1')).toEqual(SPELLINGS);
    await expect(logins.insertOne({ name: 'ANN' })).rejects.toThrow('duplicate key');
  });
});

describe('conditions', () => {
  const staff = () => Rule.exists('staff', 'name');
  const unique = () => Rule.unique('staff', 'name');

  it.each([
    ['values in a string', 'exists:staff,name,team,1,active,1', 'ann'],
    ['NULL', 'exists:staff,name,deleted_at,NULL', 'ann cy di'],
    ['NOT_NULL', 'exists:staff,name,deleted_at,NOT_NULL', 'bob'],
    ['!value', 'exists:staff,name,team,!1', 'cy'],
    ['a flag', staff().where('active', true), 'ann cy di'],
    ['an ObjectId', staff().where('boss', BOB), 'ann'],
    ['a comparison with milliseconds', staff().where('deleted_at', '<', Date.UTC(2025)), 'bob'],
    ['withoutTrashed by a flag', staff().withoutTrashed('active'), 'bob'],
    ['onlyTrashed by a flag', staff().onlyTrashed('active'), 'ann cy di'],
    ['a comparison', staff().where('team', '>', '1.5'), 'cy'],
    ['a comparison with a date', staff().where('deleted_at', '<=', '2024-02-01T12:00+02:00'), 'bob'],
    ['whereIn', staff().whereIn('id', [ANN, `${BOB}`, 'x']), 'ann bob'],
    ['whereIn nothing', staff().whereIn('team', []), ''],
    ['whereNotIn nothing', staff().whereNotIn('team', []), 'ann bob cy di'],
    ['whereNot, which a missing field does not meet', staff().whereNot('team', 1), 'cy'],
    ['an item of an array', staff().where('roles', 'admin'), 'cy'],
    ['whereNot an item of an array', staff().whereNot('roles', 'admin'), ''],
    ['onlyTrashed', staff().onlyTrashed(), 'bob'],
    ['a condition on the same field', staff().whereNot('name', 'bob'), 'ann cy di'],
    [
      'alternatives',
      staff()
        .withoutTrashed()
        .where((query) => query.where('team', 1).orWhereNull('team')),
      'ann di',
    ],
    ['an ignored id', `unique:staff,name,${BOB}`, 'bob'],
    ['an ignored ObjectId', unique().ignore(BOB), 'bob'],
    ['an ignored document', unique().ignore({ _id: ANN }), 'ann'],
    ['an id in another field', unique().ignore('1', 'team'), 'ann bob'],
    ['an ignored id and a condition', unique().ignore(ANN).withoutTrashed(), 'ann bob'],
  ])('judges with %s, in a batch and alone', async (_, rules, expected) => {
    expect((await passing(presence, NAMES, rules)).join(' ')).toBe(expected);
    const alone = await Promise.all(NAMES.map((name) => passing(presence, [name], rules)));
    expect(alone.flat().join(' ')).toBe(expected);
  });

  // The double for 19.99 is below the decimal, and the one for 0.1 is above it.
  it.each(['19.99', '0.1', '-0.1', '2.5', '7', '1e30'])(
    'compares each type of number with the limit %s',
    async (text) => {
      const limit = Number(text);
      const numbers = { less: limit - Math.abs(limit) / 2, same: limit, more: limit + Math.abs(limit) / 2 };
      const table = `limit ${text}`;
      await db.collection(table).insertMany(
        Object.entries(numbers).flatMap(([name, number]) => [
          { name, type: 'double', price: number },
          { name, type: 'decimal', price: Decimal128.fromString(`${number}`) },
          { name, type: 'list', price: [number] },
        ]),
      );
      const expected = {
        '<': 'less',
        '<=': 'less same',
        '=': 'same',
        '!=': 'less more',
        '>=': 'same more',
        '>': 'more',
      };
      for (const [operator, names] of Object.entries(expected)) {
        for (const type of ['double', 'decimal', 'list']) {
          for (const given of [text, limit]) {
            const rule = Rule.exists(table, 'name').where({ type }).where('price', operator, given);
            expect((await passing(presence, Object.keys(numbers), rule)).join(' '), `${type} ${operator}`).toBe(names);
          }
        }
      }
    },
  );

  it.each([
    [unique().where({ _id: { $ne: ANN } }), 'cannot compare "_id"'],
    [unique().where('name', /a/), 'cannot compare "name"'],
    [unique().where('name', '<', '\ud800'), 'cannot test "name"'],
    [unique().ignore({ $ne: null }), 'finds no "id"'],
  ])('throws for what it cannot use', async (rule, message) => {
    await expect(passing(presence, NAMES, rule)).rejects.toThrow(message);
    expect(sent).toEqual([]);
  });

  it('takes no operator for the name of a field', async () => {
    await expect(passing(presence, NAMES, staff().where({ $where: 'true' }))).rejects.toThrow('"$where"');
    expect(sent).toEqual([]);
  });
});

describe('commands', () => {
  it('takes four for a thousand items that each ignore their own document', async () => {
    await db.collection('items').insertMany(upTo(1000).map((id) => ({ _id: id, sku: `s${id}` })));
    const items = upTo(1000).map((id) => ({ id, sku: id === 950 ? 's1' : `s${id}` }));
    const rules = { 'items.*.sku': 'unique:items,sku,[items.*.id]' };
    const validator = await new ValidatorFactory({ presence }).make({ items }, rules).run();
    expect(validator.errors().keys()).toEqual(['items.949.sku']);
    expect(sent).toHaveLength(4);
  });

  it('takes four for a thousand items with conditions of their own', async () => {
    await db.collection('variants').insertMany(upTo(1000).map((product) => ({ product, sku: `s${product % 2}` })));
    const rows = upTo(1000).map((id) => ({ product: `${id}`, sku: `s${id === 950 ? 1 : id % 2}` }));
    const rules = { 'rows.*.sku': 'exists:variants,sku,product,[rows.*.product]' };
    const validator = await new ValidatorFactory({ presence }).make({ rows }, rules).run();
    expect(validator.errors().keys()).toEqual(['rows.949.sku']);
    expect(sent).toHaveLength(4);
  });

  it('keeps each within the size of a document', async () => {
    const tooLarge = ['x'.repeat(17_000_000), '€'.repeat(6_000_000), Buffer.alloc(18_000_000)];
    const values = [...tooLarge, ...upTo(20).map((id) => `s${id}`.padEnd(450_000, 'x')), 'ann'];
    expect(await passing(presence, values, 'exists:staff,name')).toEqual(['ann']);
  });

  it.each([1, 2, 250])('reads only the documents that an index finds for %i values', async (count) => {
    const codes = db.collection(`codes${count}`);
    await codes.insertMany(upTo(2000).map((id) => ({ _id: id, code: `c${id}` })));
    await codes.createIndex({ code: 1 }, { unique: true });
    const values = upTo(count).map((id) => `c${id}`);
    await db.setProfilingLevel('all');
    const passed = await passing(presence, values, Rule.unique(codes.collectionName, 'code').ignore(1));
    await db.setProfilingLevel('off');
    expect(passed).toEqual(['c1']);
    const profile = await db.collection('system.profile').findOne({ 'command.aggregate': codes.collectionName });
    expect(profile.docsExamined).toBeLessThanOrEqual(count);
  });

  it.each(['state', 'address.state', 'lines.state', 'tags'])(
    'tests a value in %s once, however many documents share it',
    async (path) => {
      await db.collection('orders').deleteMany();
      const order = (id: number, state: string) => ({
        state,
        address: { id, state },
        lines: [{ id, state }, { state: id }],
        tags: [id, state],
      });
      await db.collection('orders').insertMany(upTo(1000).map((id) => order(id, `s${id % 2}`)));
      expect(await passing(presence, ['s0', 's1', 's2'], Rule.exists('orders', path))).toEqual(['s0', 's1']);
      const beforeFacet = sent[0].pipeline.slice(0, -1);
      expect(await db.collection('orders').aggregate(beforeFacet).toArray()).toHaveLength(2);
    },
  );

  it.each(['city', 'address.city'])('reads one key of the index on %s for each value', async (path) => {
    const homes = db.collection(`homes ${path}`);
    await homes.insertMany(upTo(2000).map((id) => ({ city: `c${id % 2}`, address: { id, city: `c${id % 2}` } })));
    await homes.createIndex({ [path]: 1 });
    await db.setProfilingLevel('all');
    expect(await passing(presence, ['c0', 'c1', 'c2'], Rule.exists(homes.collectionName, path))).toEqual(['c0', 'c1']);
    await db.setProfilingLevel('off');
    const profile = await db.collection('system.profile').findOne({ 'command.aggregate': homes.collectionName });
    expect(profile.keysExamined).toBeLessThan(10);
  });

  it("sees a transaction's writes only with its session", async () => {
    const rules = { a: 'exists:staff,name', 'b.*': 'exists:staff,name' };
    const failures = async (presence: PresenceVerifier) =>
      (await new ValidatorFactory({ presence }).make({ a: 'eve', b: ['ann', 'eve'] }, rules).run()).errors().keys();
    await client.withSession(async (session) => {
      session.startTransaction();
      await db.collection('staff').insertOne({ name: 'eve' }, { session });
      expect(await failures(mongoPresence(db, { session }))).toEqual([]);
      expect(await failures(presence)).toEqual(['a', 'b.1']);
      await session.abortTransaction();
    });
  });

  it('throws where the server refuses', async () => {
    const refused = mongoPresence(db, { collation: { locale: 'nowhere' } });
    await expect(passing(refused, ['eve'], 'unique:staff,name')).rejects.toThrow(MongoServerError);
  });
});

describe('setting up', () => {
  it('says what it needs', () => {
    expect(() => mongoPresence(client)).toThrow('a Db from client.db()');
    expect(() => mongoPresence(client.db('test', { pkFactory: { createPk: () => new UUID() } }))).toThrow('bson: BSON');
  });

  it('works with the recipe for the driver', async () => {
    await db.collection('users').insertOne({ _id: 1, email: 'ann@example.com' });
    await expectRecipeToWork('driver', db, import.meta.url);
  });

  it('has recipes that the manual shows and that compile', () => expectRecipesShownAndTyped(import.meta.url), 120_000);
});
