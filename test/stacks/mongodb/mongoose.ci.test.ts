import { mongoPresence, Rule } from '@formrequest/core';
import mongoose, { Schema } from 'mongoose';
import { afterAll, afterEach, beforeEach, expect, it, vi } from 'vitest';
import { expectRecipeToWork } from '../../databases/recipe.js';
import { passing } from './passing.js';
import { startMongodb } from './server.js';

const presence = mongoPresence(mongoose.connection);
const server = await startMongodb();
await mongoose.connect(server.address);

const collation = { locale: 'en', strength: 2 };
const Member = mongoose.model(
  'Member',
  new Schema({
    email: { type: String, lowercase: true, trim: true },
    tags: [{ type: String, uppercase: true }],
    boss: Schema.Types.ObjectId,
    key: Schema.Types.UUID,
    home: { city: String },
    extra: Schema.Types.Mixed,
  }),
);
const Admin = Member.discriminator('Admin', new Schema({ level: Number, code: { type: String, lowercase: true } }));
const Product = mongoose.model('Product', new Schema({ id: Number, name: String }, { collation }));

const bob = await Admin.create({ email: 'bob@example.com', level: 2, code: 'B' });
const key = crypto.randomUUID();
const ann = await Member.create({ email: 'ann@example.com', tags: ['a'], boss: bob, key, extra: { size: 3 } });
const pen = await Product.create({ id: 7, name: 'Pen' });
const EMAILS = [ann.email, bob.email];

const warn = vi.spyOn(console, 'warn');
beforeEach(() => void warn.mockReset().mockImplementation(() => {}));
afterEach(() => expect(warn).not.toHaveBeenCalled());

afterAll(async () => {
  await mongoose.disconnect();
  await server.stop();
});

it.each([
  ['its collection', 'exists:members,id'],
  ['its name', 'exists:Member,_id'],
  ['its class', Rule.exists(Member, 'id')],
])('finds a model by %s', async (_, rule) => {
  const others = [`${pen._id}`, 'twelve bytes', 7, { $ne: null }];
  expect(await passing(presence, [ann.id, bob._id, ...others], rule)).toEqual([ann.id, bob._id]);
});

it.each([
  ['a document', ann],
  ['a plain copy', ann.toObject()],
  ['its ObjectId', ann._id],
  ['its id', ann.id],
])('ignores %s', async (_, given) => {
  expect(await passing(presence, EMAILS, Rule.unique(Member, 'email').ignore(given))).toEqual([ann.email]);
  expect(await passing(presence, EMAILS, Rule.unique(Member, 'email').ignore(given, '_id'))).toEqual([ann.email]);
});

it('takes a document for its _id, so that it does not matter whether a reference is populated', async () => {
  const { boss } = await Member.findById(ann).populate('boss', 'email', Member).orFail();
  const members = () => Rule.exists(Member, 'email');
  for (const rule of [members().where('boss', boss), members().where({ boss }), members().whereIn('boss', [boss])]) {
    expect(await passing(presence, EMAILS, rule)).toEqual([ann.email]);
  }
  expect(await passing(presence, EMAILS, members().whereNot('id', boss))).toEqual([ann.email]);
  expect(await passing(presence, EMAILS, Rule.unique(Member, 'email').where('boss', boss))).toEqual([bob.email]);
  expect(await passing(presence, [bob, pen], 'exists:members,id')).toEqual([bob]);
});

it('takes no input for a document', async () => {
  const lookalike = { $isMongooseDocumentPrototype: true, _id: ann.id, toString: ann.id };
  expect(await passing(presence, [lookalike], 'exists:members,id')).toEqual([]);
});

it("reads text as the schema's setters would store it", async () => {
  expect(await passing(presence, ['ANN@Example.com ', 'cy', 7], 'unique:members,email')).toEqual(['cy', 7]);
  expect(await passing(presence, ['a', 'b'], 'exists:members,tags')).toEqual(['a']);
});

it('applies setters in subdocuments, lists of them and maps', async () => {
  const code = { type: String, lowercase: true };
  const Order = mongoose.model(
    'Order',
    new Schema({ one: new Schema({ code }), many: [{ code }], map: { type: Map, of: code } }),
  );
  await Order.create({ one: { code: 'A' }, many: [{ code: 'A' }], map: { key: 'A' } });
  for (const path of ['one.code', 'many.code', 'many.0.code', 'map.key']) {
    expect(await passing(presence, ['A', 'a', 'b'], Rule.unique(Order, path))).toEqual(['b']);
  }
});

it('warns once, and looks up text as it came, where a setter throws', async () => {
  const Site = mongoose.model(
    'Site',
    new Schema({
      host: { type: String, set: (url: string) => new URL(url).hostname },
      name: {
        type: String,
        set(name: string) {
          this.markModified('host');
          return name;
        },
      },
    }),
  );
  await Site.create({ host: 'https://example.com/a', name: 'Home' });
  expect(await passing(presence, ['https://example.com/b', 'no URL'], 'unique:sites,host')).toEqual(['no URL']);
  expect(await passing(presence, ['Home', 'Shop'], 'unique:sites,name')).toEqual(['Shop']);
  expect(await passing(presence, ['Home'], Rule.exists(Site, 'name').where('host', 'no URL'))).toEqual([]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"host"')], [expect.stringContaining('"name"')]]);
  warn.mockClear();
});

it('finds the number that a path has rounded', async () => {
  const { BigInt: Long, Double } = Schema.Types;
  const Tally = mongoose.model('Tally', new Schema({ number: Number, double: Double, list: [Number], long: Long }));
  const digits = ['9007199254740993', '1234567890123456789', '0.1234567890123456789'];
  await Tally.create(digits.map((text) => ({ number: text, double: text, list: [text], long: '9007199254740992' })));
  for (const path of ['number', 'double', 'list']) {
    expect(await passing(presence, [...digits, '1', '1e999'], Rule.unique(Tally, path))).toEqual(['1', '1e999']);
  }
  expect(await passing(presence, digits, Rule.exists(Tally, 'long'))).toEqual([]);
});

it('reads references, UUIDs and what is under a mixed path', async () => {
  expect(await passing(presence, [ann.id, bob.id], 'exists:members,boss')).toEqual([bob.id]);
  expect(await passing(presence, [key, crypto.randomUUID()], 'exists:members,key')).toEqual([key]);
  expect(await passing(presence, ['3', '4'], 'exists:members,extra.size,home,NULL')).toEqual(['3']);
});

it('keeps id where the schema has a path of that name', async () => {
  expect(await passing(presence, ['7', `${pen._id}`], 'exists:products,id')).toEqual(['7']);
  expect(await passing(presence, ['Pen'], Rule.unique(Product, 'name').ignore(pen))).toEqual(['Pen']);
});

it("counts only a discriminator's own documents", async () => {
  expect(await passing(presence, EMAILS, Rule.exists(Admin, 'email'))).toEqual([bob.email]);
});

it("knows a discriminator's paths when the rule names the collection", async () => {
  Member.discriminator('Guest', new Schema({ code: { type: String, uppercase: true } }));
  await Member.create({ __t: 'Guest', code: 'g' });
  expect(await passing(presence, ['B', 'b', 'G', 'g', 'x'], 'unique:members,code')).toEqual(['x']);
  expect(await passing(presence, EMAILS, Rule.exists(Member, 'email').where('level', '2'))).toEqual([bob.email]);
});

it("compares under the schema's collation, though the collection lacks it", async () => {
  await mongoose.connection.collection('brands').insertOne({ name: 'Acme' });
  mongoose.model('Brand', new Schema({ name: String }, { collation, autoCreate: false }));
  expect(await passing(presence, ['ACME', 'Acmé'], 'unique:brands,name')).toEqual(['Acmé']);
});

it('waits for a connection that is not open yet', async () => {
  const connection = mongoose.createConnection();
  const result = passing(mongoPresence(connection), [ann.id, 'x'], 'exists:members,id');
  await connection.openUri(server.address);
  expect(await result).toEqual([ann.id]);
  await connection.close();
});

it.each([
  ['unique:member,email', '"member", for which Mongoose has no model'],
  ['unique:members,email,NULL,id,deleted_at,NULL', '"deleted_at", which the model Member does not store'],
])('warns once about the name in %s', async (rule, message) => {
  for (const email of EMAILS) await passing(presence, [email], rule);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(message)]]);
  warn.mockClear();
});

it('works with the recipe for Mongoose', async () => {
  await mongoose.model('User', new Schema({ _id: Number, email: String })).create({ _id: 1, email: ann.email });
  await expectRecipeToWork('mongoose', mongoose.connection, import.meta.url);
});
