import { isMap } from '../values/containers.js';
import { textOrNumber } from '../values/text.js';
import { listRule } from './arrays.js';
import { displayAll } from './conditions.js';
import type { RuleDefinition } from './definition.js';

// The names under which composed rules put these definitions on a field. The NUL keeps them out of rule strings.
/** What `Rule.object()` and `Rule.union()` put on their own field. */
export const OBJECT_RULE = '\0Rule.object';
/** What `Rule.list()` puts on its own field. */
export const LIST_RULE = '\0Rule.list';
/** What `Rule.union()` puts on its tag, with the tag's values as parameters. */
export const TAG_RULE = '\0Rule.union';
/** What `partial()` puts on each field. */
export const PARTIAL_RULE = '\0Rule.partial';

/** The value is a map. */
export const objectRule: RuleDefinition = {
  name: 'object',
  kind: 'array',
  checksBlank: true,
  build: () => ({ check: isMap, schema: { type: 'object' } }),
};

/** The value names a variant of a union. Unlike `in`, it never takes `true` for `1`. */
export const tagRule: RuleDefinition = {
  name: 'in',
  build({ texts }) {
    const values = new Set<unknown>(texts);
    const numbers = texts.map(Number).filter((number) => Number.isFinite(number) && values.has(textOrNumber(number)));
    return {
      check: (value) => values.has(textOrNumber(value)),
      easy: { string: { oneOf: texts } },
      placeholders: (context) => ({ values: displayAll(context, texts) }),
      schema: { type: numbers.length > 0 ? ['string', 'number'] : 'string', enum: [...texts, ...numbers] },
    };
  },
};

/** The definitions behind composed rules, by the names above. */
export const compositionRules: readonly (readonly [string, RuleDefinition])[] = [
  [OBJECT_RULE, objectRule],
  [LIST_RULE, { ...listRule, checksBlank: true }],
  [TAG_RULE, tagRule],
  [PARTIAL_RULE, { name: 'partial', modifier: 'sometimes', build: () => ({}) }],
];
