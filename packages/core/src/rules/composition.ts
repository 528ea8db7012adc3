import { isMap } from '../values/containers.js';
import { tagText } from '../values/text.js';
import { listRule } from './arrays.js';
import { booleanFromForm } from './boolean.js';
import { displayAll } from './conditions.js';
import type { RuleDefinition } from './definition.js';
import { LIST_RULE, OBJECT_RULE, PARTIAL_RULE, TAG_RULE } from './internal-names.js';
import { namedRule, plainRule } from './named-rule.js';

/** The value names a variant of a union. The names `true` and `false` stand for the booleans. */
const tagRule = namedRule('in', ({ texts }) => {
  const values = new Set<unknown>(texts);
  const isBoolean = (text: unknown): boolean => text === 'true' || text === 'false';
  const numbers = texts.map(Number).filter((number) => Number.isFinite(number) && values.has(tagText(number)));
  const members = [...texts.map((text) => (isBoolean(text) ? text === 'true' : text)), ...numbers];
  const types = [...new Set(members.map((member) => typeof member))];

  return {
    check: (value) => values.has(tagText(value)),
    easy: { string: { oneOf: texts } },
    placeholders: (context) => ({ values: displayAll(context, texts) }),
    schema: { type: types.length > 1 ? types : types[0], enum: members },
    ...(texts.some(isBoolean) && {
      cast: (value) => (isBoolean(value) ? value === 'true' : value),
      isCheckbox: true,
      fromForm(value) {
        if (typeof value !== 'string' || values.has(value)) return value;
        return value === '1' || value === '0' ? value === '1' : booleanFromForm(value);
      },
    }),
  };
});

/** The definitions behind composed rules, by their internal names. */
export const compositionRules: readonly (readonly [string, RuleDefinition])[] = [
  [OBJECT_RULE, plainRule('object', { check: isMap, holds: 'map', schema: { type: 'object' } }, { kind: 'array' })],
  [LIST_RULE, listRule],
  [TAG_RULE, tagRule],
  [PARTIAL_RULE, plainRule('partial', {}, { modifier: 'partial' })],
];
