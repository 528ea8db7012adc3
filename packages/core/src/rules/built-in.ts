import { authorizationRules } from './authorization.js';
import { compositionRules } from './composition.js';
import { databaseRules } from './database.js';
import { dateRules } from './dates.js';
import type { RuleDefinition } from './definition.js';
import { fileRules } from './files.js';
import { lightRules } from './light-families.js';
import { networkRules } from './network.js';
import { passwordBuilderRules } from './password.js';
import { patternRules } from './patterns.js';

/** Every family of built-in rules, and the definitions that only builders name. */
export const builtInRules: readonly (RuleDefinition | readonly [string, RuleDefinition])[] = [
  ...lightRules,
  ...authorizationRules,
  ...databaseRules,
  ...dateRules,
  ...networkRules,
  ...fileRules,
  ...patternRules,
  ...compositionRules,
  ...passwordBuilderRules,
];
