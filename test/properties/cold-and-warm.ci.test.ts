import { deepStrictEqual } from 'node:assert';
import { partial, ValidatorFactory } from '@formrequest/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { input, rulesFor, ruleTree, type Vocabulary } from './rule-trees.js';
import { runs, timeout } from './runs.js';
import { deepFreeze } from './values.js';

const EXCLUDING = ['exclude_if:/x,1', 'exclude_unless:@x,1', 'exclude_without:@n'];
const READING = ['in_array:/ids.*', 'in_array:@p.*', 'in_array:/rows.*.n', 'distinct', 'required_with:/o.n'];

/** Few words, so that a rule often reads into a field that another excludes. */
const EXCLUSION: Vocabulary = {
  any: [...EXCLUDING, 'nullable'],
  single: [...READING, 'distinct', 'different:/ids.0', 'same:/rows.0.n'],
  list: [...EXCLUDING, 'array', 'same:/p'],
  map: [...EXCLUDING, 'array'],
  spellings: ['dotted', 'dotted', 'children first'],
  hasUnions: false,
};

/** Mostly valid input that is changed and cast, which the compiled code may do in the pass that checks it. */
const PREPARED: Vocabulary = {
  any: ['nullable', 'nullable', 'sometimes', 'from_json', 'exclude_if:@n,1', 'required_if:@s,a', '<default function>'],
  single: ['default:1', 'default:on', 'to_lower', 'split', 'integer', 'numeric', 'boolean', 'digits:1', 'distinct'],
  list: ['split', 'default:1,2', 'array', 'contains:1', 'max:2', 'required_array_keys:0'],
  map: ['<default row>', 'required', 'required_array_keys:n', 'max:6'],
  spellings: ['dotted', 'children first', 'composed'],
  hasUnions: true,
};

const EVERYTHING: Vocabulary = {
  any: [
    ...EXCLUDING,
    ...['nullable', 'nullable', 'sometimes', 'bail', 'required', 'present', 'required_if:@x,#', 'exclude_if:@n,#'],
    ...['<closure>', '<implicit>', '<reads all>', '<when>', '<changing rule>'],
  ],
  single: [
    ...READING,
    ...['integer', 'numeric', 'boolean', 'string', 'digits:1', 'max:#', 'not_in:#', 'lte:@n', 'same:@s', '<any of>'],
    ...['default:1', 'default:#', 'to_lower', 'to_upper', 'split', 'from_json', 'confirmed:@n'],
  ],
  list: ['array', 'list', 'max:#', 'contains:1', 'split', 'from_json', 'default:1,2', 'prohibits:@o'],
  map: ['array', 'array:x,type,n,s,ids,p,o,rows', 'min:1', 'from_json', '<default row>'],
  spellings: ['dotted', 'children first', 'composed', 'composed', 'forEach'],
  hasUnions: true,
};

const ODD = [undefined, undefined, null, '', 'a', '1,2', '[1,"2"]', '{"n":1}', '{', [], {}, { 0: 1 }, { k: { n: 1 } }];

/** Which outputs a request reads, and in which order. A plan may adapt to those that its requests have read. */
const reads = fc.constantFrom(['validated'], ['typed'], ['validated', 'typed'], ['typed', 'validated']);

const request = fc.record({
  reads,
  data: input(ODD, true),
  digit: fc.integer({ min: 1, max: 4 }),
  options: fc.oneof(fc.constant([]), fc.subarray(['stopOnFirstFailure', 'failOnUnknownFields', 'readFormValues'])),
});

const smallLimits = fc.record(
  { depth: fc.nat(5), fields: fc.nat(12), messages: fc.integer({ min: 1, max: 3 }) },
  { requiredKeys: [] },
);

/** All that a caller can see of one request. */
function answer(factory, { tree, isPartial }, { data, digit, options, reads }) {
  const turn = { digit, closureCalls: [], forEachCalls: [] };
  const rules = rulesFor(tree, turn);
  const validator = factory.make(deepFreeze(data), isPartial ? partial(rules) : rules);
  for (const option of options) validator[option]();
  const verdict = validator.passes()
    ? { output: reads.map((method) => validator[method]()) }
    : { issues: validator.issues() };
  expect(turn.forEachCalls).toEqual([...new Set(turn.forEachCalls)]);
  // A run that stops early has excluded only some of what it would have.
  const hasStopped = verdict.issues?.some(
    ({ rule }) => options.includes('stopOnFirstFailure') || rule.startsWith('limits'),
  );
  return { ...verdict, data: hasStopped || validator.getData(), calls: turn.closureCalls };
}

it.each([
  ['rules that read into excluded fields', EXCLUSION, 300],
  ['rules that prepare and cast', PREPARED, 120],
  ['composed and varying rules, and closures', EVERYTHING, 180],
])('answers %s on later uses as on their first', { timeout }, (_, words, count) => {
  const setup = fc.record({
    tree: ruleTree(words),
    isPartial: fc.constantFrom(false, false, false, true),
    limits: fc.oneof({ arbitrary: fc.constant({}), weight: 5 }, smallLimits),
    // After 16 different parameters, a field's rules are built for each request.
    earlierUses: fc.constantFrom(1, 5, 5, 5, 5, 40),
    earlierReads: reads,
  });
  const seen = { passed: 0, failed: 0 };
  const property = fc.property(setup, fc.array(request, { minLength: 1, maxLength: 6 }), (each, requests) => {
    const warm = new ValidatorFactory({ limits: each.limits });
    for (let use = 0; use < each.earlierUses; use++) {
      const earlier = use % 2 ? requests[use % requests.length] : { data: {}, options: [] };
      answer(warm, each, { ...earlier, digit: use + 5, reads: each.earlierReads });
    }
    for (const one of requests) {
      const cold = answer(new ValidatorFactory({ limits: each.limits }), each, one);
      // The rules that `Rule.forEach` gives an item are compiled only once that item has been seen.
      deepStrictEqual(answer(warm, each, one), cold);
      deepStrictEqual(answer(warm, each, one), cold);
      seen['output' in cold ? 'passed' : 'failed']++;
    }
  });
  fc.assert(property, runs(count));
  expect(Math.min(seen.passed, seen.failed) / (seen.passed + seen.failed)).toBeGreaterThan(0.2);
});
