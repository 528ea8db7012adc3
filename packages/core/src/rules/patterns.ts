import { matcherForPcre } from '../regex/pcre.js';
import type { RuleDefinition } from './definition.js';
import { rulesForPatterns } from './regexps.js';

/** Rules that take a PCRE pattern or a `RegExp`. */
export const patternRules: readonly RuleDefinition[] = rulesForPatterns((pattern) => {
  try {
    return matcherForPcre(pattern);
  } catch (cause) {
    throw new Error(`cannot use the pattern ${pattern}: ${(cause as Error).message}`, { cause });
  }
});
