import { Rule, Validator } from '@formrequest/core';
import { PrismaPg } from '@prisma/adapter-pg';
import { DataTypes, QueryTypes, Sequelize } from 'sequelize';
import { DataSource } from 'typeorm';
import { afterAll, expect, it } from 'vitest';
import { expectRecipesShownAndTyped, expectRecipeToWork, USERS } from '../../databases/recipe.js';
import { startPostgres } from '../../databases/servers.js';
import { describeDatabase } from '../../databases/suite/index.js';
import { generatePrismaClient } from './prisma.js';

const PrismaClient = await generatePrismaClient('postgresql');
const server = await startPostgres();
const { host, port, user: username, database } = server.connection;
const address = { host, port, username, database };

const prisma = new PrismaClient({ adapter: new PrismaPg({ ...server.connection, max: 1 }) });
const dataSource = await new DataSource({ type: 'postgres', ...address, poolSize: 1 }).initialize();
const sequelize = new Sequelize({ dialect: 'postgres', ...address, pool: { max: 1 }, logging: false });

afterAll(async () => {
  await Promise.all([prisma.$disconnect(), dataSource.destroy(), sequelize.close()]);
  await server.stop();
});

describeDatabase('PostgreSQL through Prisma', {
  dialect: 'postgres',
  query: (sql, parameters) => prisma.$queryRawUnsafe(sql, ...parameters),
});
describeDatabase('PostgreSQL through TypeORM', {
  dialect: 'postgres',
  query: (sql, parameters) => dataSource.query(sql, parameters),
});
describeDatabase('PostgreSQL through Sequelize', {
  dialect: 'postgres',
  query: (sql, bind) => sequelize.query(sql, { bind, type: QueryTypes.SELECT }),
  misreadNames: ['$1'],
});

it.each([
  ['prisma', prisma],
  ['typeorm', dataSource],
  ['sequelize', sequelize],
])('works with the recipe for %s', async (name, connection) => {
  for (const sql of USERS) await dataSource.query(sql);
  await expectRecipeToWork(name, connection, import.meta.url);
});

it.each([undefined, 'shop'])('takes a Sequelize model in the schema %s, and one of its records', async (schema) => {
  if (schema) await sequelize.createSchema(schema, {});
  const Customer = await sequelize.define('Customer', { email: DataTypes.TEXT }, { schema }).sync();
  const [ann] = await Customer.bulkCreate([{ email: 'ann' }, { email: 'bob' }]);
  await expectRecipeToWork('sequelize', sequelize, import.meta.url);
  const rules = { 'emails.*': Rule.unique(Customer, 'email').ignore(ann) };
  expect((await Validator.make({ emails: ['ann', 'bob', 'cy'] }, rules).run()).errors().keys()).toEqual(['emails.1']);
});

it('has recipes that the manual shows and that compile', () => expectRecipesShownAndTyped(import.meta.url), 120_000);
