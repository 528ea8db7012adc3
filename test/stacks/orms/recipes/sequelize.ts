import { sqlPresence, Validator } from '@formrequest/core';
import { QueryTypes, type Sequelize } from 'sequelize';

export function useDatabase(sequelize: Sequelize) {
  Validator.configure({
    presence: sqlPresence({
      dialect: 'postgres',
      query: (sql, parameters) => sequelize.query(sql, { bind: parameters, type: QueryTypes.SELECT }),
    }),
  });
}
