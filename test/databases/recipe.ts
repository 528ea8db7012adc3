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
export async function expectRecipeToWork(name: string, declared: Record<string, unknown>): Promise<void> {
  for (const [variable, value] of Object.entries(declared)) vi.stubGlobal(variable, value);
  Validator.configure({ presence: undefined });
  await import(/* @vite-ignore */ `${new URL(`recipes/${name}.ts`, import.meta.url).pathname}?run=${runs++}`);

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
