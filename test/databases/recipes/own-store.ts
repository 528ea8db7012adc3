import { type PresenceVerifier, Validator } from '@formrequest/core';

/** The store maps a key such as 'users:email:ann@example.com' to an id. */
export function useDatabase(idsByKey: Map<string, string>) {
  const presence: PresenceVerifier = {
    exists({ table, column, values, conditions, ignore, ignoreCase }) {
      if (conditions.length > 0 || ignoreCase || (ignore && ignore.column !== 'id')) throw new Error('Not supported.');
      return values.map((value, index) => {
        const id = idsByKey.get(`${table}:${column}:${value}`);
        return id !== undefined && id !== ignore?.ids[index]?.toString();
      });
    },
  };
  Validator.configure({ presence });
}
