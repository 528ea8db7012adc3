import { warnOnce } from '../../values/warn-once.js';
import { type DbLike, driverCollection } from './driver.js';
import type { Field } from './filters.js';
import type { Collection } from './mongo-verifier.js';
import { type Bson, readingsOf } from './readings.js';

/** The part of a Mongoose connection that `mongoPresence()` uses. */
export interface MongooseConnection extends DbLike {
  readonly base: { readonly mongo: Bson };
  readonly models: Readonly<Record<string, MongooseModel>>;
}

interface MongooseModel {
  readonly modelName: string;
  readonly baseModelName?: string;
  readonly collection: { readonly name: string };
  readonly schema: {
    readonly discriminatorMapping?: { readonly key: string; readonly value: unknown };
    get(option: string): unknown;
    path(path: string): SchemaType | undefined;
    pathType(path: string): string;
  };
  find(): { cast(model: MongooseModel, filter: object): Record<string, unknown> };
}

interface SchemaType {
  readonly instance: string;
  readonly embeddedSchemaType?: SchemaType;
}

/** Whether this is Mongoose's connection, and not the driver's `Db`. */
export function isMongoose(db: DbLike): db is MongooseConnection {
  return 'base' in db && 'models' in db;
}

/** The collection of a model, named as either. It is reached without the model's middleware, as a unique index is. */
export function mongooseCollection(
  connection: MongooseConnection,
  name: string,
  bson: Bson,
  options: object,
): Collection {
  const models = Object.values(connection.models);
  const model =
    models.find(({ modelName }) => modelName === name) ??
    models.find(({ collection, baseModelName }) => collection.name === name && !baseModelName);
  if (!model) {
    if (models.length > 0) {
      warnOnce(`A database rule looks in "${name}", for which Mongoose has no model. Check the name, or define one.`);
    }
    return driverCollection(connection, name, bson, options);
  }

  const collation = model.schema.get('collation');
  const discriminator = model.baseModelName ? model.schema.discriminatorMapping : undefined;
  return {
    ...driverCollection(connection, model.collection.name, bson, collation ? { collation, ...options } : options),
    scope: discriminator ? [{ [discriminator.key]: { $eq: discriminator.value } }] : [],
    field: (column) => fieldOf(model, column, bson),
  };
}

function fieldOf(model: MongooseModel, column: string, bson: Bson): Field {
  const { schema, modelName } = model;
  const path = column === 'id' && !schema.path('id') ? '_id' : column;
  const type = schema.path(path);
  if (!type && schema.pathType(path) !== 'nested' && schema.get('strict') !== false) {
    warnOnce(`A database rule looks in "${path}", which the model ${modelName} does not store. Name one of its paths.`);
  }
  if ((type?.embeddedSchemaType ?? type)?.instance !== 'String') {
    return { path, readings: (value) => readingsOf(value, bson) };
  }

  // Text is stored as the path's setters leave it, such as `lowercase` and `trim`.
  const query = model.find();
  const stored = (text: string): unknown => query.cast(model, { [path]: text })[path];
  return {
    path,
    readings: (value) =>
      readingsOf(value, bson).flatMap((each) => (typeof each === 'string' ? (stored(each) ?? []) : [])),
  };
}
