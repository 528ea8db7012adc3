import { type Matcher, matcherForPcre, matcherForRegExp } from '../regex/matcher.js';
import { textOrNumber } from '../values/text.js';
import type { JsonSchema, RuleDefinition } from './definition.js';
import type { RuleParameters } from './parameters.js';

/** Rules that take a PCRE pattern or a `RegExp`. A text on which the engine gives up fails both. */
export const patternRules: readonly RuleDefinition[] = [
  patternRule('regex', true, (pattern) => ({ pattern })),
  patternRule('not_regex', false, (pattern) => ({ not: { type: 'string', pattern } })),
];

function patternRule(name: string, mustMatch: boolean, schemaOf: (pattern: string) => JsonSchema): RuleDefinition {
  return {
    name,
    takesPattern: true,
    build(parameters) {
      const { test, portableSource } = readMatcher(parameters);
      return {
        check(value) {
          const text = textOrNumber(value);
          return text !== undefined && test(text) === mustMatch;
        },
        schema(type) {
          if (portableSource === undefined || (type ?? 'string') !== 'string') return undefined;
          return { ...(!type && { type: 'string' }), ...schemaOf(portableSource) };
        },
      };
    },
  };
}

function readMatcher(parameters: RuleParameters): Matcher {
  const [given] = parameters.values;
  if (given instanceof RegExp) return matcherForRegExp(given);
  const pattern = parameters.text(0);
  try {
    return matcherForPcre(pattern);
  } catch (cause) {
    throw new Error(`cannot use the pattern ${pattern}: ${(cause as Error).message}`, { cause });
  }
}
