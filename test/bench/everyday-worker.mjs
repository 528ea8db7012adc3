// Times one contender on one of the everyday workloads.
import assert from 'node:assert/strict';
import { z } from 'zod';
import { Password, Rule, Validator } from '../../dist/core/index.js';
import { everyday } from './everyday-workloads.mjs';
import { asFormRequest } from './libraries/lifecycle.mjs';
import { parseWith } from './libraries/zod-schemas.mjs';
import { serveRounds } from './rounds.mjs';

const [contender, workloadName] = process.argv.slice(2);
const { rules, messages, attributes, output, zod, pool, wrong, sentAs } = everyday[workloadName];
const builders = { Password, Rule };

const contenders = {
  validator: () => (input) => {
    const validator = Validator.make(input, rules(builders), messages?.(), attributes?.());
    if (validator.fails()) return { errors: validator.errors().toJSON() };
    return { output: output === 'typed' ? validator.typed() : validator.validated() };
  },
  request: () => asFormRequest({ rules: () => rules(builders), messages, attributes, output, sentAs }),
  zod: () => parseWith(zod(z)),
  compiled: () => parseWith(z.compile(zod(z))),
};
const validate = contenders[contender]();

// Each must do plain zod's job: the same wrong fields, or the same output. Only zod keeps a confirmation.
const reference = contenders.zod();
for (const input of [...pool, ...pool]) {
  const [ours, theirs] = [await validate(input), reference(input)];
  if (wrong) assert.deepEqual(Object.keys(ours.errors).sort(), Object.keys(theirs.errors).sort());
  else assert.deepEqual({ ...ours.output, password_confirmation: 0 }, { ...theirs.output, password_confirmation: 0 });
}
serveRounds(validate, pool);
