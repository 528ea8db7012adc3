import { type Matcher, matcherForRegExp } from '../regex/matcher.js';
import type { RuleDefinition } from './definition.js';
import { namedRule } from './named-rule.js';
import { exactCheck, exactTextOf } from './rounded.js';

/** `regex` and `not_regex`, given a reader for patterns in text. A text on which the engine gives up fails both. */
export function rulesForPatterns(read: (pattern: string) => Matcher): RuleDefinition[] {
  const define = (name: string, mustMatch: boolean): RuleDefinition =>
    namedRule(name, { takesPattern: true }, (parameters) => {
      const [given] = parameters.values;
      const { test, portableSource: pattern } =
        given instanceof RegExp ? matcherForRegExp(given) : read(parameters.text(0));
      return {
        ...exactCheck((value) => {
          const text = exactTextOf(value);
          return text !== undefined && test(text) === mustMatch;
        }),
        schema(type) {
          if (pattern === undefined || (type ?? 'string') !== 'string') return undefined;
          return {
            ...(!type && { type: 'string' }),
            ...(mustMatch ? { pattern } : { not: { type: 'string', pattern } }),
          };
        },
      };
    });
  return [define('regex', true), define('not_regex', false)];
}
