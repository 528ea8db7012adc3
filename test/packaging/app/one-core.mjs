// Loads every entry point with both `import` and `require`, and finds the exports that are not the same value in both.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Each export that differs between `import` and `require`, or between an adapter and core. */
export async function differences() {
  const found = [];
  const compare = (label, names, first, second) => {
    if (names.length === 0) found.push(`${label}: no exports`);
    for (const name of names) if (!first[name] || first[name] !== second[name]) found.push(`${label}: ${name}`);
  };
  const adapters = ['@formrequest/express', '@formrequest/koa'];
  const parts = ['@formrequest/core/adapter', '@formrequest/core/testing', '@formrequest/core/locales/pt-BR'];
  for (const name of ['@formrequest/core', ...parts, ...adapters]) {
    const [imported, required] = [await import(name), require(name)];
    compare(name, Object.keys({ ...imported, ...required }), imported, required);
  }
  const core = await import('@formrequest/core');
  const shared = Object.keys(core).filter((name) => name !== 'FormRequest');
  for (const name of adapters) compare(`${name} and core`, shared, core, require(name));
  return found;
}
