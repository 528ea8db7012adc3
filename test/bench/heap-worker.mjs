// Reports the heap after each fifth of a long run.
import { throws } from 'node:assert';
import { runRequest, Validator } from '../../dist/core/index.js';
import { rules, workloads } from './workloads.mjs';

const TOTAL = 100_000;

const runs = {
  'different rule sets': (turn) => {
    const ruleSet = {
      [`field${turn}`]: `required|string|max:${turn + 9}`,
      code: `regex:/^c${turn}/`,
      'tags.*': `in:a,${turn}`,
    };
    // The second use generates code.
    for (let use = 0; use < 2; use++)
      Validator.make({ [`field${turn}`]: 'x', code: 'c', tags: ['a'] }, ruleSet)
        .errors()
        .all();
  },
  'rule sets that throw': (turn) => throws(() => Validator.make({}, { [`field${turn}`]: 'max:many' }).passes()),
  'mixed requests': (turn) => {
    const { schema, pool } = workloads[turn % 3];
    const closure = (_attribute, _value, fail) => turn % 7 === 0 && fail(`No ${turn}.`);
    const ruleSet = { ...rules[schema](), note: [`max:${turn}`, closure], 'meta.*': 'integer' };
    return runRequest(ruleSet, {
      input: { ...pool[turn % 64], note: 'x', meta: { [`key${turn}`]: turn % 5 ? 1 : 'x' } },
    });
  },
};

const sizes = [];
for (let turn = 1; turn <= TOTAL; turn++) {
  await runs[process.argv[2]](turn);
  if (turn % (TOTAL / 5) !== 0) continue;
  globalThis.gc();
  sizes.push(process.memoryUsage().heapUsed);
}
process.send(sizes);
