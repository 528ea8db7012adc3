import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { QueryTypes, Sequelize } from 'sequelize';
import { DataSource } from 'typeorm';
import { afterAll } from 'vitest';
import { startMariadb } from '../../databases/servers.js';
import { describeDatabase } from '../../databases/suite/index.js';
import { generatePrismaClient } from './prisma.js';

const PrismaClient = await generatePrismaClient('mysql');
const server = await startMariadb();
const { host, port, user: username, database } = server.connection;
const address = { host, port, username, database };

const prisma = new PrismaClient({ adapter: new PrismaMariaDb({ ...server.connection, connectionLimit: 1 }) });
const dataSource = await new DataSource({ type: 'mariadb', ...address, poolSize: 1 }).initialize();
const sequelize = new Sequelize({ dialect: 'mysql', ...address, pool: { max: 1 }, logging: false });
await dataSource.query('alter database test character set utf8mb4');

afterAll(async () => {
  await Promise.all([prisma.$disconnect(), dataSource.destroy(), sequelize.close()]);
  await server.stop();
});

describeDatabase('MariaDB through Prisma', {
  dialect: 'mysql',
  query: (sql, parameters) => prisma.$queryRawUnsafe(sql, ...parameters),
});
describeDatabase('MariaDB through TypeORM', {
  dialect: 'mysql',
  query: (sql, parameters) => dataSource.query(sql, parameters),
});
describeDatabase('MariaDB through Sequelize', {
  dialect: 'mysql',
  query: (sql, replacements) => sequelize.query(sql, { replacements, type: QueryTypes.SELECT }),
  setUp: (sql) => sequelize.query(sql),
});
