// Usage: npm run bench -- [peers] [variations] [http] [scaling] [heap] [--rounds N]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { peers, variations } from './speed.mjs';

const parts = { peers, variations };
const { values, positionals } = parseArgs({ allowPositionals: true, options: { rounds: { type: 'string', default: '21' } } });

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) await parts[name](Number(values.rounds));
