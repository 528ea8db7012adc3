import { mongoPresence, Rule, ValidatorFactory } from '@formrequest/core';
import { validate } from '@formrequest/express';
import express from 'express';
import type { Mongoose } from 'mongoose';
import request from 'supertest';
import { afterAll, expect, it } from 'vitest';
import { expectRecipeToWork } from '../../databases/recipe.js';
import { passing } from './passing.js';
import { startMongodb } from './server.js';

/** What the rules do with one version of Mongoose. */
export async function describeMongoose(mongoose: Mongoose): Promise<void> {
  const { Schema } = mongoose;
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

  it('gives a setter a document, and looks up as it came the text that it refuses', async () => {
    const Site = mongoose.model(
      'Site',
      new Schema({
        host: { type: String, set: (url: string) => new URL(url).hostname },
        name: {
          type: String,
          set(name: string) {
            this.markModified('host');
            return name.trim();
          },
        },
      }),
    );
    await Site.create({ host: 'https://example.com/a', name: 'Home' });
    expect(await passing(presence, ['https://example.com/b', 'no URL'], 'unique:sites,host')).toEqual(['no URL']);
    expect(await passing(presence, [' Home', 'Shop'], 'unique:sites,name')).toEqual(['Shop']);
    expect(await passing(presence, ['Home'], Rule.exists(Site, 'name').where('host', 'no URL'))).toEqual([]);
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
    ['unique:member,email', 'has no model and no collection of that name'],
    ['unique:Member,emial', '"emial", which the model Member does not store'],
    ['unique:members,email,1,nowhere', '"nowhere", which the model Member does not store'],
    [Rule.unique(Member, 'email').withoutTrashed(), '"deleted_at", which the model Member does not store'],
    [Rule.unique(Member, 'email').where({ _id: { $ne: ann._id } }), 'cannot compare "_id"'],
    [Rule.unique(Member, 'email').where('level', '>', 'high'), 'cannot test "level"'],
    [Rule.unique(Member, 'email').where('level', 'high'), 'cannot test "level"'],
  ])('throws for a name or a condition that it cannot use', async (rule, message) => {
    await expect(passing(presence, EMAILS, rule)).rejects.toThrow(message);
  });

  it('looks in a collection that has no model', async () => {
    await mongoose.connection.collection('sessions').insertOne({ token: 'a' });
    expect(await passing(presence, ['a', 'b'], 'unique:sessions,token')).toEqual(['b']);
  });

  it('casts the values of conditions as the model does, and knows its aliases', async () => {
    const Booking = mongoose.model(
      'Booking',
      new Schema({ c: { type: String, alias: 'code' }, until: Date, paid: Boolean, seats: Schema.Types.Int32 }),
    );
    await Booking.create([
      { code: 'old', until: 1000, paid: true, seats: 2 },
      { code: 'new', until: Date.now() + 3_600_000, paid: false, seats: 3 },
    ]);
    const free = (...where: [string, string, unknown]) =>
      passing(presence, ['old', 'new'], Rule.unique(Booking, 'code').where(...where));
    expect(await free('until', '>', Date.now())).toEqual(['old']);
    expect(await free('until', '<', 'March 5, 2000')).toEqual(['new']);
    expect(await free('paid', '=', 'yes')).toEqual(['new']);
    expect(await free('seats', '>', 2.5)).toEqual(['old']);
  });

  it('knows the documents that a flag marks as deleted', async () => {
    const Note = mongoose.model('Note', new Schema({ name: String, deleted: { type: Boolean, default: false } }));
    await Note.collection.insertOne({ name: 'older' });
    await Note.create([{ name: 'kept' }, { name: 'gone', deleted: true }]);
    const names = ['older', 'kept', 'gone'];
    expect(await passing(presence, names, Rule.unique(Note, 'name').withoutTrashed('deleted'))).toEqual(['gone']);
    expect(await passing(presence, names, Rule.exists(Note, 'name').onlyTrashed('deleted'))).toEqual(['gone']);
  });

  it("looks in each model's own database", async () => {
    const tenants = ['a', 'b'].map((name) =>
      mongoose.connection.useDb(name).model('Member', new Schema({ email: String })),
    );
    await tenants[0].create({ email: 'a' });
    await tenants[1].create({ email: 'b' });
    for (const verifier of [presence, mongoPresence(mongoose.connection.db)]) {
      const found = tenants.map((tenant) => passing(verifier, ['a', 'b', ann.email], Rule.exists(tenant, 'email')));
      expect(await Promise.all(found)).toEqual([['a'], ['b']]);
    }
  });

  it('tells apart two models of one collection', async () => {
    mongoose.model('Summary', new Schema({ code: { type: String, lowercase: true } }), 'reports');
    const Report = mongoose.model(
      'Report',
      new Schema({ code: { type: String, uppercase: true }, year: Number }),
      'reports',
    );
    await Report.create({ code: 'a', year: 2026 });
    for (const table of [Report, 'Report', 'reports']) {
      expect(await passing(presence, ['a', 'b'], Rule.unique(table, 'code').where('year', 2026))).toEqual(['b']);
    }
  });

  it.each(['March 5, 2026', '5 Mar 2026 10:30', '2026/03/05', '2026-03-05', '2026-03-05T10:30'])(
    'finds the date %s again, whether it was stored as text or from typed()',
    async (day) => {
      const Event = mongoose.models.Event ?? mongoose.model('Event', new Schema({ day: Date }));
      await Event.init();
      const factory = new ValidatorFactory({ presence, timezone: 'Asia/Tokyo' });
      const run = () => factory.make({ day }, { day: 'date|unique:Event' }).run();
      for (const output of ['validated', 'typed']) {
        await Event.deleteMany();
        await Event.create((await run())[output]());
        expect((await run()).errors().keys()).toEqual(['day']);
      }
    },
  );

  it.each([
    ['Date', new Date('2026-03-05T10:30:00.123Z')],
    ['Buffer', Buffer.from([255, 1])],
    ['UUID', crypto.randomUUID()],
    ['Number', 7],
    ['Decimal128', '1.10'],
  ])('ignores a document whose _id is a %s', async (type, _id) => {
    const Keyed = mongoose.model(`By${type}`, new Schema({ _id: type, name: String }));
    const document = await Keyed.create({ _id, name: 'a' });
    expect(await passing(presence, ['a'], Rule.unique(Keyed, 'name'))).toEqual([]);
    for (const given of [document, await Keyed.findOne().lean()]) {
      expect(await passing(presence, ['a'], Rule.unique(Keyed, 'name').ignore(given))).toEqual(['a']);
    }
  });

  it.each(['String', 'Number', 'BigInt', 'Decimal128', 'Boolean', 'Date', 'Buffer', 'ObjectId', 'UUID'])(
    'finds no blank text in a path of the type %s',
    async (type) => {
      const Blank = mongoose.model(`Blank${type}`, new Schema({ cell: type }));
      await Blank.create({});
      expect(await passing(presence, ['', ' '], Rule.unique(Blank, 'cell'))).toEqual(['', ' ']);
      expect(await passing(presence, ['', ' '], Rule.exists(Blank, 'cell').whereIn('cell', ['', ' ']))).toEqual([]);
    },
  );

  it('answers 404 for a route model whose id is no ObjectId', async () => {
    const Post = mongoose.model('Post', new Schema({ title: String }));
    const { id } = await Post.create({ title: 'News' });
    const ShowPost = (await import('./recipes/route-model.js')).showPost(Post);
    const app = express().get('/:id', validate(ShowPost), (req, res) => void res.json(ShowPost.from(req).post()));
    expect((await request(app).get(`/${id}`)).body).toMatchObject({ title: 'News' });
    for (const other of [ann.id, 'nope', 'twelve-bytes', `${id}0`, `${id}%0A`, '%20']) {
      expect([other, (await request(app).get(`/${other}`)).status]).toEqual([other, 404]);
    }
  });

  it('works with the recipe for Mongoose', async () => {
    await mongoose.model('User', new Schema({ _id: Number, email: String })).create({ _id: 1, email: ann.email });
    await expectRecipeToWork('mongoose', mongoose.connection, import.meta.url);
  });
}
