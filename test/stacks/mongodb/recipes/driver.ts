import { mongoPresence, Validator } from '@formrequest/core';
import { BSON, type Db } from 'mongodb';

export function useDatabase(db: Db) {
  Validator.configure({ presence: mongoPresence(db, { bson: BSON }) });
}
