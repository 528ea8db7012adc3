import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Generates Prisma's client for a database into `generated/<provider>`, and gives its class. */
export async function generatePrismaClient(provider: 'postgresql' | 'mysql') {
  const folder = join(import.meta.dirname, 'generated');
  const schema = join(folder, `${provider}.prisma`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    schema,
    `generator client {\n provider = "prisma-client"\n output = "${provider}"\n}\ndatasource db {\n provider = "${provider}"\n}\n`,
  );
  execFileSync(join(import.meta.dirname, 'node_modules/.bin/prisma'), ['generate', '--schema', schema], {
    cwd: import.meta.dirname,
    // Only migrations use the schema engine. Naming one keeps the command from downloading it.
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: '/bin/false', CHECKPOINT_DISABLE: '1' },
  });
  return (await import(/* @vite-ignore */ join(folder, provider, 'client.ts'))).PrismaClient;
}
