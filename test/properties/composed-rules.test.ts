import { ValidatorFactory } from '@formrequest/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { type Branch, input, rulesFor, ruleTree, type Spelling, type Vocabulary } from './rule-trees.js';
import { runs, timeout } from './runs.js';

const WORDS: Vocabulary = {
  any: [
    'nullable',
    'sometimes',
    'bail',
    'required',
    'required_if:@x,1',
    'required_with:/n',
    'exclude_if:@x,1',
    '<closure>',
  ],
  single: ['integer', 'boolean', 'string', 'max:2', 'lte:@n', 'same:/s', 'in_array:/s', 'default:1', 'to_upper'],
  list: ['max:2', 'contains:1'],
  map: ['min:1'],
  spellings: ['dotted'],
  hasUnions: true,
};

/** What the composed rules imply, written out. */
function withTypes<Part extends Omit<Branch, 'key'>>({ items, fields, otherFields, ...part }: Part): Part {
  return {
    ...part,
    rules: [...part.rules, ...(items ? ['list'] : fields ? ['array'] : [])],
    items: items && withTypes(items),
    fields: fields?.map(withTypes),
    otherFields: otherFields?.map(withTypes),
  } as Part;
}

function answer(factory, tree, spelling: Spelling, { data, option }) {
  const validator = factory.make(data, rulesFor(tree, { digit: 1, closureCalls: [], forEachCalls: [] }, spelling));
  if (option) validator[option]();
  if (validator.passes()) return { output: validator.validated(), typed: validator.typed() };
  // `Rule.forEach`, which stands for a union, reports row by row.
  return { errors: validator.errors().toJSON() };
}

// A dotted key is also judged where its parent is absent, so every map is there. Lists may be absent or empty.
it('agrees with dotted keys wherever each object is there', { timeout }, () => {
  const request = fc.record({
    data: input([undefined, []], false),
    option: fc.constantFrom(undefined, undefined, 'readFormValues'),
  });
  const seen = { output: 0, errors: 0 };
  const property = fc.property(ruleTree(WORDS), fc.array(request, { minLength: 3, maxLength: 3 }), (tree, requests) => {
    const factory = new ValidatorFactory();
    for (const one of requests) {
      const dotted = answer(factory, tree.map(withTypes), 'dotted', one);
      expect(answer(factory, tree, 'composed', one)).toStrictEqual(dotted);
      seen[Object.keys(dotted)[0]]++;
    }
  });
  fc.assert(property, runs(300));
  expect(Math.min(seen.output, seen.errors) / (seen.output + seen.errors)).toBeGreaterThan(0.15);
});
