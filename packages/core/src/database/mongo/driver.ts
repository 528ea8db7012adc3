import { isStorableDate } from '../literals/times.js';
import type { Field } from './filters.js';
import type { Collection } from './mongo-verifier.js';
import { type Bson, readingsOf } from './readings.js';

/** The part of the driver's `Db` that `mongoPresence()` uses. A Mongoose connection has it too. */
export interface DbLike {
  collection(name: string): { aggregate(pipeline: object[], options?: object): Cursor | Promise<Cursor> };
}

interface Cursor {
  toArray(): Promise<unknown[]>;
}

/** What goes to each `aggregate()`. */
export interface AggregateOptions {
  readonly collation?: { readonly locale?: string; readonly strength?: number };
}

/** A collection about whose fields nothing is known. */
export function driverCollection(db: DbLike, name: string, bson: Bson, options: AggregateOptions): Collection {
  return {
    scope: [],
    field: (column) => untypedField(column === 'id' ? '_id' : column, bson),
    async aggregate(pipeline, ignoreCase) {
      const strength = Math.min(options.collation?.strength ?? 2, 2);
      const caseless = ignoreCase && { collation: { locale: 'en', ...options.collation, strength, caseLevel: false } };
      // Until it is connected, Mongoose gives a promise of the cursor.
      return (await db.collection(name).aggregate(pipeline, { ...options, ...caseless })).toArray();
    },
  };
}

/** A field that may hold any type. */
export function untypedField(path: string, bson: Bson): Field {
  return {
    path,
    readings: (value) => readingsOf(value, bson),
    // Flags are often stored as numbers, and `Date.now()` means a date. In the input, `true` is no id and 7 no date.
    operands(value) {
      if (typeof value === 'boolean') return [value, +value];
      const date = typeof value === 'number' && new Date(value);
      return [...readingsOf(value, bson), ...(isStorableDate(date) ? [date] : [])];
    },
  };
}

/** The driver's `ObjectId`, which a `Db` shows only through the ids that it makes for new documents. */
export function bsonOf(db: DbLike): Bson {
  const id = Object(db).s?.pkFactory?.createPk();
  if (/^ObjectId$/i.test(id?._bsontype)) return { ObjectId: id.constructor };
  throw new TypeError("mongoPresence() finds no ObjectId class in this Db. Give it { bson: BSON }, from 'mongodb'.");
}
