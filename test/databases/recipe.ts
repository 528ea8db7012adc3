import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Validator } from '@formrequest/core';
import { expect } from 'vitest';
import { asShown } from '../project/manual/pages.js';

/** Statements that give a recipe's database its one user. */
export const USERS = [
  'drop table if exists users',
  'create table users (id integer primary key, email varchar(99) unique)',
  "insert into users values (1, 'ann@example.com')",
];

/** What a `query` function returns, a verifier that needs none, and the rules for an ObjectId. */
const DISTINCT_PARTS = [
  /query: \(sql, parameters\) => (.+?\))(?: \}\))?,$/m,
  /presence: (\w+\(.+\)) \}\);$/m,
  /findById.+, ('.+')\);$/m,
];

/** Gives a connection to a recipe of the manual, and checks the default factory's answers. */
export async function expectRecipeToWork(name: string, connection: unknown, suite = import.meta.url): Promise<void> {
  Validator.configure({ presence: undefined });
  const { useDatabase } = await import(/* @vite-ignore */ new URL(`recipes/${name}.ts`, suite).pathname);
  useDatabase(connection);

  const validator = Validator.make(
    { ids: [1, 2, '1foo'], taken: 'ann@example.com', own: 'ann@example.com', free: 'bob@example.com' },
    {
      'ids.*': 'exists:users,id',
      taken: 'unique:users,email',
      own: 'unique:users,email,1',
      free: 'unique:users,email',
    },
  );
  expect((await validator.run()).errors().keys().sort()).toEqual(['ids.1', 'ids.2', 'taken']);
}

/** Checks that the manual shows each recipe of a folder: whole, or the call that makes it differ from the others. */
export function expectRecipesShown(suite: string): string[] {
  const manual = readFileSync(new URL('../../docs/databases.md', import.meta.url), 'utf8');
  const folder = fileURLToPath(new URL('recipes', suite));
  const files = readdirSync(folder).map((file) => `${folder}/${file}`);
  for (const file of files) {
    const recipe = readFileSync(file, 'utf8');
    const [, call] = DISTINCT_PARTS.map((part) => part.exec(recipe)).find(Boolean) ?? [];
    expect(manual.includes(call ?? asShown(recipe)), file).toBe(true);
  }
  return files;
}

/** Checks that the manual shows a stack's recipes, and that they compile against that stack's packages. */
export function expectRecipesShownAndTyped(suite: string): void {
  const files = expectRecipesShown(suite);
  const folder = fileURLToPath(new URL('recipes', suite));
  const tsc = fileURLToPath(new URL('../../node_modules/.bin/tsc', import.meta.url));
  const options = '--ignoreConfig --noEmit --strict --skipLibCheck --target es2023 --module nodenext --types node';
  expect(spawnSync(tsc, [...options.split(' '), ...files], { cwd: folder, encoding: 'utf8' })).toMatchObject({
    stdout: '',
    status: 0,
  });
}
