import { mongoPresence, Validator } from '@formrequest/core';
import { BSON, type Db } from 'mongodb';

declare const db: Db;

Validator.configure({ presence: mongoPresence(db, { bson: BSON }) });
