import type { Collection } from './mongo-verifier.js';
import { type Bson, readingsOf } from './readings.js';

/** The part of the driver's `Db` that `mongoPresence()` uses. A Mongoose connection has it too. */
export interface DbLike {
  collection(name: string): { aggregate(pipeline: object[], options?: object): Cursor | Promise<Cursor> };
}

interface Cursor {
  toArray(): Promise<unknown[]>;
}

/** A collection about whose fields nothing is known. `options` go to each `aggregate()`. */
export function driverCollection(db: DbLike, name: string, bson: Bson, options: object): Collection {
  return {
    scope: [],
    field: (column) => ({ path: column === 'id' ? '_id' : column, readings: (value) => readingsOf(value, bson) }),
    // Until it is connected, Mongoose gives a promise of the cursor.
    aggregate: async (pipeline) => (await db.collection(name).aggregate(pipeline, { ...options })).toArray(),
  };
}

/** The driver's `ObjectId`, which a `Db` shows only through the ids that it makes for new documents. */
export function bsonOf(db: DbLike): Bson {
  const id = Object(db).s?.pkFactory?.createPk();
  if (/^ObjectId$/i.test(id?._bsontype)) return { ObjectId: id.constructor };
  throw new TypeError("mongoPresence() finds no ObjectId class in this Db. Give it { bson: BSON }, from 'mongodb'.");
}
