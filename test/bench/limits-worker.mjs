// Sends bodies that meet a limit through a request's whole lifecycle, and reports the answers.
import { runRequest } from '../../dist/core/index.js';

const rules = { meta: 'array', rows: 'array|max:2000000', 'rows.*': 'required|integer|distinct' };
const bodies = {
  'nested 100,000 levels deep': () => JSON.parse(`{"meta":${'['.repeat(100_000)}${']'.repeat(100_000)}}`),
  '1,000,001 fields': () => ({ rows: Array.from({ length: 1_000_001 }, (_, index) => index) }),
  '1,000,000 fields that fail': () => ({ rows: Array.from({ length: 1_000_000 }, () => 'x') }),
  'one item at index 4,000,000,000': () => ({ rows: Object.assign([], { 4000000000: 'x' }) }),
};

const rows = [];
for (const [name, create] of Object.entries(bodies)) {
  const input = create();
  const begin = performance.now();
  const { response } = await runRequest(rules, { input });
  rows.push({ name, time: (performance.now() - begin) * 1e6, answer: `${response.status} ${response.body.message}` });
}
process.send(rows);
