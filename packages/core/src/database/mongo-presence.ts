import { bsonOf, type DbLike, driverCollection } from './mongo/driver.js';
import { type Collection, existsIn } from './mongo/mongo-verifier.js';
import { isMongoose, type MongooseModel, mongooseCollection } from './mongo/mongoose.js';
import type { Bson } from './mongo/readings.js';
import type { FullVerifier, PresenceLookup, PresenceVerifier } from './verifier.js';

/** How `mongoPresence()` looks. */
export interface MongoPresenceOptions {
  /** The driver's `BSON` export. With a `Db`, text is read as a UUID or a Decimal128 only where this is given. */
  readonly bson?: Bson;
  /** The collation of every look-up, such as `{ locale: 'en', strength: 2 }` to ignore case. */
  readonly collation?: object;
  /** The session of a transaction whose writes the look-ups must see. */
  readonly session?: object;
}

/** Answers `exists` and `unique` through a Mongoose connection or the MongoDB driver's `Db`. */
export function mongoPresence(db: DbLike, { bson, ...options }: MongoPresenceOptions = {}): PresenceVerifier {
  if (typeof db?.collection !== 'function') {
    throw new TypeError('mongoPresence() needs a connection, such as mongoose.connection, or a Db from client.db().');
  }
  const classes = bson ?? (isMongoose(db) ? db.base.mongo : bsonOf(db));
  const open = ({ table, model }: PresenceLookup): Collection => {
    if (model) return mongooseCollection((model as MongooseModel).db, model as MongooseModel, options);
    return isMongoose(db) ? mongooseCollection(db, table, options) : driverCollection(db, table, classes, options);
  };
  const verifier: FullVerifier = { takesPairs: true, exists: async (lookup) => existsIn(open(lookup), lookup) };
  return verifier;
}
