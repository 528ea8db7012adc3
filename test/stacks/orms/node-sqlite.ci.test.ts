import { afterAll, describe, it } from 'vitest';
import { expectRecipeToWork, USERS } from '../../databases/recipe.js';
import { describeDatabase } from '../../databases/suite/index.js';

const sqlite = process.getBuiltinModule('node:sqlite');

describe.runIf(sqlite)('where Node has node:sqlite', () => {
  const db = sqlite && new sqlite.DatabaseSync(':memory:');
  afterAll(() => db.close());

  describeDatabase('SQLite', { dialect: 'sqlite', query: (sql, parameters) => db.prepare(sql).all(...parameters) });

  it('works with the recipe', async () => {
    db.exec(USERS.join(';'));
    await expectRecipeToWork('node-sqlite', db, import.meta.url);
  });
});
