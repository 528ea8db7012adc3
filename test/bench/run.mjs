// Usage: npm run bench -- [everyday] [peers] [variations] [http] [loading] [limits] [amplified] [growth] [heap] [--rounds N]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { amplified } from './amplified.mjs';
import { http } from './http.mjs';
import { loading } from './loading.mjs';
import { everyday, peers, variations } from './speed.mjs';
import { growth, heap, limits } from './steadiness.mjs';

const parts = { everyday, peers, variations, http, loading, limits, amplified, growth, heap };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '21' } },
});

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) await parts[name](Number(values.rounds));
