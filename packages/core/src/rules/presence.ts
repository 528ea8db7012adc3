import { isFilled } from '../values/filled.js';
import { isAccepted, isDeclined } from './acceptance.js';
import { conditionally, otherIs, otherIsNot, otherIsSentAs, otherPasses, others } from './conditions.js';
import type { EasyValues, JsonSchema, JsonType, RuleDefinition } from './definition.js';
import { plainRule } from './named-rule.js';

const FILLED: EasyValues = {
  string: { min: 1, visible: true },
  number: { asText: true },
  boolean: {},
  array: { min: 1 },
};

/** The JSON Schema pattern of text that is not blank. */
export const NOT_BLANK = '[^ \\t\\n\\r\\v\\x00]';

function filledSchema(type: JsonType | undefined): JsonSchema {
  const text = { minLength: 1, pattern: NOT_BLANK };
  if (type === 'string') return text;
  if (type === 'array') return { minItems: 1 };
  if (type === 'object') return { minProperties: 1 };
  return type ? {} : { not: { type: 'null' }, ...text, minItems: 1, minProperties: 1 };
}

/** Whether a field is in the input at all. */
function isSent(value: unknown): boolean {
  return value !== undefined;
}

/** Whether a field would fail `required`. */
function isEmpty(value: unknown): boolean {
  return !isFilled(value);
}

const IMPLICIT = { implicit: true };

const required = plainRule('required', { check: isFilled, easy: FILLED, schema: filledSchema }, IMPLICIT);
const present = plainRule('present', { check: isSent, schema: {} }, IMPLICIT);
const missing = plainRule('missing', { check: (value) => value === undefined, schema: { not: {} } }, IMPLICIT);
const prohibited = plainRule('prohibited', { check: isEmpty });
const exclude = plainRule('exclude', { check: () => false }, { excludes: true });

/** Rules on whether a field must, may or must not be there. */
export const presenceRules: readonly RuleDefinition[] = [
  ...(['bail', 'nullable', 'sometimes', 'verbatim'] as const).map((modifier) => plainRule(modifier, {}, { modifier })),
  plainRule(
    'filled',
    { check: (value) => value === undefined || isFilled(value), easy: FILLED, schema: filledSchema },
    IMPLICIT,
  ),

  required,
  conditionally(required, 'required_if', otherIsSentAs),
  conditionally(required, 'required_unless', otherIsNot),
  conditionally(required, 'required_if_accepted', otherPasses(isAccepted)),
  conditionally(required, 'required_if_declined', otherPasses(isDeclined)),
  conditionally(required, 'required_with', others('some', isFilled)),
  conditionally(required, 'required_with_all', others('every', isFilled)),
  conditionally(required, 'required_without', others('some', isEmpty)),
  conditionally(required, 'required_without_all', others('every', isEmpty)),

  present,
  conditionally(present, 'present_if', otherIs),
  conditionally(present, 'present_unless', otherIsNot),
  conditionally(present, 'present_with', others('some', isSent)),
  conditionally(present, 'present_with_all', others('every', isSent)),

  missing,
  conditionally(missing, 'missing_if', otherIs),
  conditionally(missing, 'missing_unless', otherIsNot),
  conditionally(missing, 'missing_with', others('some', isSent)),
  conditionally(missing, 'missing_with_all', others('every', isSent)),

  prohibited,
  conditionally(prohibited, 'prohibited_if', otherIs),
  conditionally(prohibited, 'prohibited_unless', otherIsNot),
  conditionally(prohibited, 'prohibited_if_accepted', otherPasses(isAccepted)),
  conditionally(prohibited, 'prohibited_if_declined', otherPasses(isDeclined)),
  conditionally(prohibited, 'prohibits', others('some', isFilled)),

  exclude,
  conditionally(exclude, 'exclude_if', otherIsSentAs),
  conditionally(exclude, 'exclude_unless', otherIsNot),
  conditionally(exclude, 'exclude_with', otherPasses(isSent)),
  conditionally(exclude, 'exclude_without', others('some', isEmpty)),
];
