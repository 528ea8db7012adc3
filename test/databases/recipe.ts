import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Validator } from '@formrequest/core';
import { expect, vi } from 'vitest';

/** Statements that give a recipe's database its one user. */
export const USERS = [
  'drop table if exists users',
  'create table users (id integer primary key, email varchar(99) unique)',
  "insert into users values (1, 'ann@example.com')",
];

let runs = 0;

/** Runs a recipe of the manual with the objects that it declares, and checks the default factory's answers. */
export async function expectRecipeToWork(
  name: string,
  declared: Record<string, unknown>,
  suite = import.meta.url,
): Promise<void> {
  for (const [variable, value] of Object.entries(declared)) vi.stubGlobal(variable, value);
  Validator.configure({ presence: undefined });
  await import(/* @vite-ignore */ `${new URL(`recipes/${name}.ts`, suite).pathname}?run=${runs++}`);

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

/**
 * Checks that the manual shows a stack's recipes, and that they compile against that stack's packages.
 * The manual marks them `typescript`, since its `ts` samples are compiled where those packages are not installed.
 */
export function expectRecipesShownAndTyped(suite: string): void {
  const manual = readFileSync(new URL('../../docs/databases.md', import.meta.url), 'utf8');
  const folder = fileURLToPath(new URL('recipes', suite));
  const files = readdirSync(folder).map((file) => `${folder}/${file}`);
  for (const file of files) expect(manual).toContain(`\`\`\`typescript\n${readFileSync(file, 'utf8')}\`\`\``);

  const tsc = fileURLToPath(new URL('../../node_modules/.bin/tsc', import.meta.url));
  const options = '--ignoreConfig --noEmit --strict --skipLibCheck --target es2023 --module nodenext --types node';
  expect(spawnSync(tsc, [...options.split(' '), ...files], { cwd: folder, encoding: 'utf8' })).toMatchObject({
    stdout: '',
    status: 0,
  });
}
