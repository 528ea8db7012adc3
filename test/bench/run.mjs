// Usage: npm run bench -- [everyday] [features] [peers] [http] [loading] [limits] [amplified] [growth] [caches] [--rounds N]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { amplified } from './amplified.mjs';
import { http } from './http.mjs';
import { loading } from './loading.mjs';
import { everyday, features, peers } from './speed.mjs';
import { caches, growth, limits } from './steadiness.mjs';

const parts = { everyday, features, peers, http, loading, limits, amplified, growth, caches };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '21' } },
});

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) await parts[name](Number(values.rounds));
