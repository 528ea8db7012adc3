import { isNumeric } from '../../values/decimal.js';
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
  readonly discriminators?: Readonly<Record<string, MongooseModel>>;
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
  const { schema, modelName, discriminators = {} } = model;
  const path = column === 'id' && !schema.path('id') ? '_id' : column;
  // The collection also holds the documents of the model's discriminators, which have paths of their own.
  const owners = (schema.path(path) ? [model] : [model, ...Object.values(discriminators)]).filter(
    ({ schema }) => schema.path(path) || schema.pathType(path) === 'nested' || schema.get('strict') === false,
  );
  if (owners.length === 0) {
    warnOnce(`A database rule looks in "${path}", which the model ${modelName} does not store. Name one of its paths.`);
    owners.push(model);
  }
  const readers = owners.map((owner) => readerOf(owner, path, bson));
  return { path, readings: (value) => [...new Set(readers.flatMap((read) => read(value)))] };
}

function readerOf(model: MongooseModel, path: string, bson: Bson): Field['readings'] {
  const type = model.schema.path(path);
  switch ((type?.embeddedSchemaType ?? type)?.instance) {
    case 'String': {
      const stored = setterOf(model, path);
      return (value) =>
        readingsOf(value, bson).flatMap((each) => (typeof each === 'string' ? (stored(each) ?? []) : []));
    }
    case 'Number':
    case 'Double':
      // Digits are stored as the nearest double, however many there are.
      return (value) => [...readingsOf(value, bson), ...(isNumeric(value) ? [Number(value)] : [])];
    default:
      return (value) => readingsOf(value, bson);
  }
}

/** Gives text as the path's setters would store it, such as `lowercase` and `trim`. */
function setterOf(model: MongooseModel, path: string): (text: string) => unknown {
  const query = model.find();
  return (text) => {
    try {
      return query.cast(model, { [path]: text })[path];
    } catch (error) {
      // The error's message may quote the client's text, so it stays out of the warning.
      warnOnce(
        `A setter of "${path}" in the model ${model.modelName} threw ${Object(error).name}, so a database rule looked ` +
          'up the text as it came. Put a rule first that refuses such text, and let the setter work in a query.',
      );
      return text;
    }
  };
}
