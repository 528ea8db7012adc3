import { sqlPresence, Validator } from '@formrequest/core';
import type { DataSource } from 'typeorm';

export function useDatabase(dataSource: DataSource) {
  Validator.configure({
    presence: sqlPresence({ dialect: 'postgres', query: (sql, parameters) => dataSource.query(sql, parameters) }),
  });
}
