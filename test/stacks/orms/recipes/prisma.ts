import { sqlPresence, Validator } from '@formrequest/core';
import type { PrismaClient } from '../generated/postgresql/client.js';

export function useDatabase(prisma: PrismaClient) {
  Validator.configure({
    presence: sqlPresence({
      dialect: 'postgres',
      query: (sql, parameters) => prisma.$queryRawUnsafe(sql, ...parameters),
    }),
  });
}
