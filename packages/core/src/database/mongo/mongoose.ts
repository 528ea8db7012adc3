import type { PresenceValue } from '../verifier.js';
import { type AggregateOptions, type DbLike, driverCollection, untypedField } from './driver.js';
import type { Field } from './filters.js';
import type { Collection } from './mongo-verifier.js';
import type { Bson } from './readings.js';

/** The part of a Mongoose connection that `mongoPresence()` uses. */
export interface MongooseConnection extends DbLike {
  readonly base: { readonly mongo: Bson };
  readonly models: Readonly<Record<string, MongooseModel>>;
  readonly db: { listCollections(filter: object, options: object): { toArray(): Promise<unknown[]> } };
}

/** The part of a Mongoose model that it uses. */
export interface MongooseModel {
  new (values: object, fields: undefined, options: object): object;
  readonly db: MongooseConnection;
  readonly modelName: string;
  readonly baseModelName?: string;
  readonly collection: { readonly name: string };
  readonly discriminators?: Readonly<Record<string, MongooseModel>>;
  readonly schema: {
    readonly aliases: Readonly<Record<string, string>>;
    readonly discriminatorMapping?: { readonly key: string; readonly value: unknown };
    get(option: string): unknown;
    path(path: string): SchemaType | undefined;
    pathType(path: string): string;
  };
}

interface SchemaType {
  readonly instance: string;
  getEmbeddedSchemaType(): SchemaType | undefined;
  applySetters(value: unknown, document: object): unknown;
}

/** The types of paths that hold one value. */
const SINGLE_VALUE = /^(?:String|Number|Double|Int32|BigInt|Decimal128|Boolean|Date|Buffer|ObjectId|UUID)$/i;

/** Whether this is Mongoose's connection, and not the driver's `Db`. */
export function isMongoose(db: DbLike): db is MongooseConnection {
  return 'base' in db && 'models' in db;
}

/** The collection of a model, named as either. It is reached without the model's middleware, as a unique index is. */
export function mongooseCollection(
  connection: MongooseConnection,
  given: MongooseModel | string,
  options: AggregateOptions,
): Collection {
  const bson = connection.base.mongo;
  const models = typeof given === 'string' ? modelsNamed(connection, given) : [given];
  const [model] = models;
  if (!model) return collectionWithoutModel(connection, given as string, options);

  const collation = models.map(({ schema }) => schema.get('collation')).find(Boolean);
  const discriminator = model.baseModelName ? model.schema.discriminatorMapping : undefined;
  return {
    ...driverCollection(connection, model.collection.name, bson, collation ? { collation, ...options } : options),
    scope: discriminator ? [{ [discriminator.key]: { $eq: discriminator.value } }] : [],
    field: (column) => fieldOf(models, column, bson),
  };
}

/** The model of that name, or else all the models of the collection of that name. */
function modelsNamed(connection: MongooseConnection, name: string): MongooseModel[] {
  const models = Object.values(connection.models);
  const named = models.filter(({ modelName }) => modelName === name);
  return named.length > 0 ? named : models.filter((model) => model.collection.name === name && !model.baseModelName);
}

/** To MongoDB a misspelt collection is an empty one, so an empty answer counts only if the collection exists. */
function collectionWithoutModel(connection: MongooseConnection, name: string, options: AggregateOptions): Collection {
  const collection = driverCollection(connection, name, connection.base.mongo, options);
  return {
    ...collection,
    async aggregate(...query) {
      const documents = await collection.aggregate(...query);
      if ((await connection.db.listCollections({ name }, { nameOnly: true }).toArray()).length > 0) return documents;
      throw new Error(
        `A database rule looks in "${name}", but its Mongoose connection has no model and no collection of that name. ` +
          'Check the name, or give the model itself: Rule.unique(User).',
      );
    },
  };
}

function fieldOf(models: readonly MongooseModel[], column: string, bson: Bson): Field {
  // A collection also holds the documents of its models' discriminators, which have paths of their own.
  const all = models.flatMap((model) => [model, ...Object.values(model.discriminators ?? {})]);
  const alias = all.find(({ schema }) => Object.hasOwn(schema.aliases, column))?.schema.aliases[column];
  const path = column === 'id' && !models.some(({ schema }) => schema.path('id')) ? '_id' : (alias ?? column);
  const typed = all.filter(({ schema }) => schema.path(path));
  const untyped = untypedField(path, bson);
  if (typed.length > 0) {
    const fields = typed.map((model) => typedField(model, untyped));
    return {
      path,
      readings: (value) => [...new Set(fields.flatMap((field) => field.readings(value)))],
      operands: (value) => [...new Set(fields.flatMap((field) => field.operands(value)))],
    };
  }
  if (all.some(({ schema }) => schema.pathType(path) === 'nested' || schema.get('strict') === false)) return untyped;
  const names = models.map(({ modelName }) => modelName).join(' or ');
  throw new Error(
    `A database rule looks in "${path}", which the model ${names} does not store. Name one of its paths.`,
  );
}

/** A path whose values are cast as its model would store them, after setters such as `lowercase`. */
function typedField(model: MongooseModel, untyped: Field): Field {
  const { path } = untyped;
  const outer = model.schema.path(path) as SchemaType;
  const type = outer.getEmbeddedSchemaType() ?? outer;
  if (!SINGLE_VALUE.test(type.instance)) return untyped;

  const document = new model({}, undefined, { defaults: false });
  const stored = (value: PresenceValue): unknown[] | undefined => {
    if (untyped.readings(value).length === 0) return [];
    try {
      const cast = type.applySetters(value, document);
      return cast === null || cast === undefined ? [] : [cast];
    } catch (_refusal) {
      // A cast or a setter throws to refuse a value, which the model then cannot save either.
      return undefined;
    }
  };
  // `age > 17.5` is sound although the path holds no such number, and text may be what a setter once made.
  const fitsUncast = (value: PresenceValue): boolean =>
    typeof value === 'number' ? /^(?:Int32|BigInt)$/.test(type.instance) : type.instance === 'String';
  return {
    path,
    // In the input, `true` is no id.
    readings: (value) => (typeof value === 'boolean' ? [value] : (stored(value) ?? untyped.readings(value))),
    operands: (value) => stored(value) ?? (fitsUncast(value) ? [value] : []),
  };
}
