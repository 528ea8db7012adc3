import { mongoPresence, Validator } from '@formrequest/core';
import type { Connection } from 'mongoose';

export function useDatabase(connection: Connection) {
  Validator.configure({ presence: mongoPresence(connection) });
}
