import { isMap } from '../values/containers.js';
import { tagText } from '../values/text.js';
import { listRule } from './arrays.js';
import { booleanRule } from './boolean.js';
import { displayAll } from './conditions.js';
import type { RuleDefinition } from './definition.js';
import { LIST_RULE, OBJECT_RULE, PARTIAL_RULE, TAG_RULE } from './internal-names.js';
import { RuleParameters } from './parameters.js';

/** The value is a map. */
export const objectRule: RuleDefinition = {
  name: 'object',
  kind: 'array',
  build: () => ({ check: isMap, holds: 'map', schema: { type: 'object' } }),
};

/** The value names a variant of a union. The names `true` and `false` stand for the booleans. */
export const tagRule: RuleDefinition = {
  name: 'in',
  build({ texts }, field) {
    const values = new Set<unknown>(texts);
    const isBoolean = (text: unknown): boolean => text === 'true' || text === 'false';
    const numbers = texts.map(Number).filter((number) => Number.isFinite(number) && values.has(tagText(number)));
    const members = [...texts.map((text) => (isBoolean(text) ? text === 'true' : text)), ...numbers];
    const types = [...new Set(members.map((member) => typeof member))];
    const boolean = texts.some(isBoolean) ? booleanRule.build(new RuleParameters([]), field) : undefined;

    return {
      check: (value) => values.has(tagText(value)),
      easy: { string: { oneOf: texts } },
      placeholders: (context) => ({ values: displayAll(context, texts) }),
      schema: { type: types.length > 1 ? types : types[0], enum: members },
      ...(boolean && {
        cast: (value) => (isBoolean(value) ? value === 'true' : value),
        isCheckbox: true,
        fromForm(value) {
          if (typeof value !== 'string' || values.has(value)) return value;
          return value === '1' || value === '0' ? value === '1' : boolean.fromForm?.(value);
        },
      }),
    };
  },
};

/** The definitions behind composed rules, by their internal names. */
export const compositionRules: readonly (readonly [string, RuleDefinition])[] = [
  [OBJECT_RULE, objectRule],
  [LIST_RULE, listRule],
  [TAG_RULE, tagRule],
  [PARTIAL_RULE, { name: 'partial', modifier: 'partial', build: () => ({}) }],
];
